#include "core/import/table/title_words.h"

#include "core/import/spellings.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

using RoleWords = std::initializer_list<std::pair<Column, const char*>>;

QHash<QString, Meaning> sureTitles()
{
    const RoleWords spellings{
        {Column::Id, "id activityid taskid actid jobid activitycode taskcode code activityno taskno "
                     "activitynumber tasknumber nr no number num nummer vorgangsnummer key ref uid "
                     "uniqueid شناسه کد ردیف"},
        {Column::Name,
         "name taskname activityname vorgangsname vorgangsbezeichnung aufgabenname title "
         "activity task job step operation station vorgang aufgabe aktivitat tatigkeit tache activite "
         "nom actividad tarea nombre نام نامفعالیت عنوانفعالیت شرحفعالیت عنوان فعالیت "
         "activitydescription taskdescription description bezeichnung beschreibung شرح"},
        {Column::Predecessors,
         "predecessors predecessor immediatepredecessors immediatepredecessor predecessorids predecessorid "
         "predecessoractivities predecessoractivity preds pred dependson dependencies dependency deps "
         "depends "
         "after "
         "precededby precedingactivities precedingactivity prerequisites prerequisite requires blockedby "
         "follows "
         "vorganger predecesseurs predecesoras predecesores antecesores predecessoras predecessori "
         "voorgangers "
         "poprzedniki предшественники 前置任务 紧前工作 先行タスク پیشنیاز پیشنیازها"},
        {Column::Successors,
         "successors successor immediatesuccessors immediatesuccessor succ followedby precedes "
         "before blocks blocking nachfolger successeurs sucesoras последователи 紧后工作 پسنیاز پسنیازها"},
        {Column::Duration,
         "meantime duration meanduration expectedtime expectedduration originalduration plannedduration "
         "estimatedduration estimatedtime estduration activitytime activityduration taskduration tasktime "
         "servicetime meanservicetime processingtime averagetime normaltime normalduration dur mean time "
         "estimate "
         "te mittleredauer dauer duree duracion duracao durata duur длительность 工期 zeit میانگینزمان مدت "
         "مدتزمان "
         "زمان"},
        {Column::Optimistic,
         "optimistic optimistictime optimisticduration optimisticestimate opt bestcase best "
         "optimistisch minduration mintime خوشبینانه زمانخوشبینانه"},
        {Column::Likely,
         "mostlikely mostlikelytime mostlikelyduration mostlikelyestimate likely mostprobable "
         "mostprobabletime realistic ml wahrscheinlich amwahrscheinlichsten realistisch محتمل "
         "زمانمحتمل محتملترین"},
        {Column::Pessimistic,
         "pessimistic pessimistictime pessimisticduration pessimisticestimate pess worstcase "
         "worst pessimistisch maxduration maxtime بدبینانه زمانبدبینانه"},
        {Column::Servers,
         "servers server numberofservers servercount staff staffing crews teams bediener خدمتدهنده "
         "خدمتدهندهها تعدادخدمتدهنده"},
        {Column::Amount, "allocation zuteilung تخصیص"},
        {Column::Min, "min minimum minservers minimumservers minallocation lowerbound کمینه حداقل"},
        {Column::Max, "max maximum maxservers maximumservers maxallocation upperbound بیشینه حداکثر"},
        {Column::Cost, "cost costs costformula directcost normalcost kosten cout coste costo هزینه"},
        {Column::ServerCost,
         "costperserver servercost unitcost costperunit kostenjebediener kostenprobediener "
         "هزینههرخدمتدهنده"},
        {Column::ChangeCost, "changecost anderungskosten هزینهتغییر"},
        {Column::Cv, "cv coefficientofvariation variationskoeffizient ضریبتغییرات"},
        {Column::FromEvent,
         "fromevent fromnode startevent startnode tailevent tailnode tail inode nodei eventi "
         "anfangsereignis رویدادآغاز"},
        {Column::ToEvent,
         "toevent tonode endevent endnode headevent headnode head jnode nodej eventj endereignis "
         "رویدادپایان"},
        {Column::Wbs, "wbs wbscode outlinenumber psp pspcode کدwbs"},
        {Column::Level, "outlinelevel gliederungsebene سطحساختار"},
        {Column::ReworkFrom, "reworkfrom nacharbeitab دوبارهکاریاز"},
        {Column::X, "positionx موقعیتx"},
        {Column::Y, "positiony موقعیتy"},
        {Column::Unused, "slack float totalslack freeslack totalfloat freefloat tf ff es ef ls lf earlystart "
                         "earlyfinish latestart "
                         "latefinish earlieststart earliestfinish lateststart latestfinish puffer holgura "
                         "marge critical priority "
                         "prioritat rank risk variance sd stddev standarddeviation budget price quantity qty "
                         "weight notes note "
                         "comment comments remarks weblink assignments taskmode color colour week floor zone "
                         "area category class sprint"}};
    return indexOfSpellings<Meaning>(spellings);
}

/// These are common words, or short ones, and head other things too.
QHash<QString, Meaning> looseTitles()
{
    const RoleWords spellings{
        {Column::Id,
         "wbsid sno srno slno serialno item itemno codigo codice numero код номер 编号 序号 标识号"},
        {Column::Name,
         "nome naam nazwa atividade attivita tarefa taak descripcion название наименование задача "
         "работа 任务名称 名称 タスク名"},
        {Column::Predecessors, "precedence precedents predecessora dependencias anteriorite depende"},
        {Column::Duration,
         "tiempo tempo temps czastrwania продолжительность 持续时间 期間 length effort work "
         "aufwand arbeit"},
        {Column::Likely, "most probable normal nominal typical expected"},
        {Column::Unit, "unit timeunit durationunit uom einheit zeiteinheit unidad unite unidade unita واحد"},
        {Column::Start,
         "start startdate begin begindate plannedstart starttime starts from anfang beginn "
         "startdatum von debut datededebut inicio fechadeinicio comienzo inizio начало 开始时间 شروع "
         "تاریخشروع"},
        {Column::Finish,
         "finish finishdate end enddate plannedfinish plannedend endtime ends duedate due to ende "
         "enddatum bis fin datedefin fechadefin termino fim fine окончание 完成时间 پایان تاریخپایان"},
        {Column::Team,
         "team resourcenames resourcename resource crew trade owner taskowner assignedto assignee "
         "responsible who lead department coordinator ressourcennamen ressource ressourcen gewerk "
         "verantwortlich zustandig equipe responsable nomsressources recurso nombresdelosrecursos "
         "equipo responsavel risorse ресурсы названияресурсов исполнитель 资源名称 负责人 تیم منابع "
         "مسئول"},
        {Column::Progress,
         "percentcomplete complete completion progress percentdone done completed fortschritt "
         "abgeschlossen avancement avancee 완료 acheve progreso avance completado progresso 完成百分比 "
         "پیشرفت "
         "درصدپیشرفت status activitystatus state estado statut وضعیت"},
        {Column::LinkType,
         "linktype dependencytype relationship relationshiptype relation verknupfungsart نوعرابطه"},
        {Column::Lag, "lag laglead leadlag zeitabstand versatz wartezeit decalage desfase تأخیر"},
        {Column::Events, "event ij arc arrow node ereignisse رویدادها"},
        {Column::Level, "level indent indentlevel ebene niveau nivel livello уровень سطح"},
        {Column::Parent, "parent parentid parenttask parenttaskid ubergeordnet والد"},
        {Column::Active, "active isactive enabled include included aktiv actif activo ativo attivo aktywne "
                         "actief aktif inactive inaktiv inactif inactivo активная فعال"},
        {Column::Milestone, "milestone ismilestone meilenstein jalon hito marco cardine веха 里程碑 نقطهعطف"},
        {Column::Summary, "summary issummary summarytask sammelvorgang recapitulative resumen خلاصه"},
        {Column::Type, "type tasktype activitytype rowtype typ art tipo тип نوع"},
        {Column::Wait, "wait liegezeit وقفه"},
        {Column::Chance, "chance haufigkeit احتمال"},
        {Column::ReworkChance, "reworkchance rework nacharbeit nacharbeitsquote احتمالدوبارهکاری"},
        {Column::Mode, "mode"}};
    return indexOfSpellings<Meaning>(spellings);
}

const QHash<QString, Meaning>& knownTitles()
{
    static const QHash<QString, Meaning> titles = [] {
        QHash<QString, Meaning> all = looseTitles();
        for (Meaning& meaning : all)
            meaning.rank += Meaning::looseRank;
        all.insert(sureTitles());
        return all;
    }();
    return titles;
}

/// Whether one of `words` begins with one of `stems`, which spaces separate.
bool hasStem(const QStringList& words, QStringView stems)
{
    for (const QStringView stem : stems.tokenize(u' ')) {
        if (std::ranges::any_of(words, [stem](const QString& word) { return word.startsWith(stem); }))
            return true;
    }
    return false;
}

Column roleOfWords(const QStringList& words)
{
    const auto has = [&](QStringView stems) { return hasStem(words, stems); };
    if (has(u"node event knoten ereignis") && has(u"start begin from tail pre initial anfang"))
        return Column::FromEvent;
    if (has(u"node event knoten ereignis") && has(u"end finish to head suc final"))
        return Column::ToEvent;
    // The first that fits counts: "Optimistic duration" holds no durations, and "Predecessor lag" no links.
    const std::initializer_list<std::pair<Column, QStringView>> stems{
        {Column::Lag, u"lag"},
        {Column::Type, u"type"},
        {Column::Unit, u"unit"},
        {Column::Progress, u"complet progress"},
        {Column::Optimistic, u"optimis ottimist оптимист"},
        {Column::Pessimistic, u"pessimis pesimis пессимист"},
        {Column::Likely, u"likely realisti probab provav wahrscheinlich вероятн"},
        {Column::Predecessors, u"predec preced prereq depend anteced anteces vorganger предшеств"},
        {Column::Successors, u"success sucesor nachfolg"},
        {Column::Duration, u"durat durac duree dauer"},
        {Column::Team, u"resource ressource recurso"}};
    const auto* found = std::ranges::find_if(stems, [&](const auto& each) { return has(each.second); });
    return found == stems.end() ? Column::Unused : found->first;
}

} // namespace

std::optional<Meaning> listedMeaning(const QString& key)
{
    if (const auto found = knownTitles().find(key); found != knownTitles().end())
        return *found;
    if (!key.endsWith(u's'))
        return std::nullopt;
    const QString singular = key.endsWith(u"ies") ? key.chopped(3) + u'y' : key.chopped(1);
    const auto found = knownTitles().find(singular);
    if (found == knownTitles().end())
        return std::nullopt;
    return Meaning{found->role, found->isLoose() ? found->rank : Meaning::looseRank + found->rank};
}

std::optional<Meaning> meaningOfWords(const QStringList& words)
{
    constexpr int wordRank = 2 * Meaning::looseRank;
    // These turn a title into that of something else: "Crash duration", "Unique ID predecessors".
    if (namesCrashTime(words) ||
        hasStem(words, u"actual remaining variance slack float unique count cost price budget"))
        return Meaning{};
    if (const Column role = roleOfWords(words); role != Column::Unused)
        return Meaning{role, hasStem(words, u"normal plan") ? wordRank - 1 : wordRank};
    return hasStem(words, u"risk priorit categor") ? std::optional(Meaning{}) : std::nullopt;
}

bool namesCrashTime(const QStringList& words)
{
    return hasStem(words, u"crash acceler aceler verkurz beschleunig reduc reduit reduz intensiv");
}

} // namespace dynpert::importing
