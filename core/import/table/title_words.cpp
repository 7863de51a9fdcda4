#include "core/import/table/title_words.h"

#include "core/import/spellings.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

using RoleWords = std::initializer_list<std::pair<ColumnRole, const char*>>;

/// These titles decide a column's role. Those under Unused keep a column from being guessed to hold anything.
QHash<QString, TitleMeaning> definiteTitles()
{
    const RoleWords spellings{
        {ColumnRole::Id, "id activityid taskid actid jobid activitycode taskcode code activityno taskno "
                         "activitynumber tasknumber nr no number num nummer vorgangsnummer key ref uid "
                         "uniqueid شناسه کد ردیف"},
        {ColumnRole::Name,
         "name taskname activityname vorgangsname vorgangsbezeichnung aufgabenname title "
         "activity task job step operation station vorgang aufgabe aktivitat tatigkeit tache activite "
         "nom actividad tarea nombre نام نامفعالیت عنوانفعالیت شرحفعالیت عنوان فعالیت "
         "activitydescription taskdescription description bezeichnung beschreibung شرح"},
        {ColumnRole::Predecessors,
         "predecessors predecessor immediatepredecessors immediatepredecessor predecessorids predecessorid "
         "predecessoractivities predecessoractivity preds pred dependson dependencies dependency deps "
         "depends "
         "after "
         "precededby precedingactivities precedingactivity prerequisites prerequisite requires blockedby "
         "follows "
         "vorganger predecesseurs predecesoras predecesores antecesores predecessoras predecessori "
         "voorgangers "
         "poprzedniki предшественники 前置任务 紧前工作 先行タスク پیشنیاز پیشنیازها"},
        {ColumnRole::Successors,
         "successors successor immediatesuccessors immediatesuccessor succ followedby precedes "
         "before blocks blocking nachfolger successeurs sucesoras последователи 紧后工作 پسنیاز پسنیازها"},
        {ColumnRole::Duration,
         "meantime duration meanduration expectedtime expectedduration originalduration plannedduration "
         "estimatedduration estimatedtime estduration activitytime activityduration taskduration tasktime "
         "servicetime meanservicetime processingtime averagetime normaltime normalduration dur mean time "
         "estimate "
         "te mittleredauer dauer duree duracion duracao durata duur длительность 工期 zeit میانگینزمان مدت "
         "مدتزمان "
         "زمان"},
        {ColumnRole::Optimistic,
         "optimistic optimistictime optimisticduration optimisticestimate opt bestcase best "
         "optimistisch minduration mintime خوشبینانه زمانخوشبینانه"},
        {ColumnRole::Likely,
         "mostlikely mostlikelytime mostlikelyduration mostlikelyestimate likely mostprobable "
         "mostprobabletime realistic ml wahrscheinlich amwahrscheinlichsten realistisch محتمل "
         "زمانمحتمل محتملترین"},
        {ColumnRole::Pessimistic,
         "pessimistic pessimistictime pessimisticduration pessimisticestimate pess worstcase "
         "worst pessimistisch maxduration maxtime بدبینانه زمانبدبینانه"},
        {ColumnRole::Servers,
         "servers server numberofservers servercount staff staffing crews teams bediener خدمتدهنده "
         "خدمتدهندهها تعدادخدمتدهنده"},
        {ColumnRole::Allocation, "allocation zuteilung تخصیص"},
        {ColumnRole::Min, "min minimum minservers minimumservers minallocation lowerbound کمینه حداقل"},
        {ColumnRole::Max, "max maximum maxservers maximumservers maxallocation upperbound بیشینه حداکثر"},
        {ColumnRole::Cost, "cost costs costformula directcost normalcost kosten cout coste costo هزینه"},
        {ColumnRole::ServerCost,
         "costperserver servercost unitcost costperunit kostenjebediener kostenprobediener "
         "هزینههرخدمتدهنده"},
        {ColumnRole::ChangeCost, "changecost anderungskosten هزینهتغییر"},
        {ColumnRole::Cv, "cv coefficientofvariation variationskoeffizient ضریبتغییرات"},
        {ColumnRole::FromEvent,
         "fromevent fromnode startevent startnode tailevent tailnode tail inode nodei eventi "
         "anfangsereignis رویدادآغاز"},
        {ColumnRole::ToEvent,
         "toevent tonode endevent endnode headevent headnode head jnode nodej eventj endereignis "
         "رویدادپایان"},
        {ColumnRole::Wbs, "wbs wbscode outlinenumber psp pspcode کدwbs"},
        {ColumnRole::Level, "outlinelevel gliederungsebene سطحساختار"},
        {ColumnRole::ReworkFrom, "reworkfrom nacharbeitab دوبارهکاریاز"},
        {ColumnRole::X, "positionx موقعیتx"},
        {ColumnRole::Y, "positiony موقعیتy"},
        {ColumnRole::Unused,
         "slack float totalslack freeslack totalfloat freefloat tf ff es ef ls lf earlystart "
         "earlyfinish latestart "
         "latefinish earlieststart earliestfinish lateststart latestfinish puffer holgura "
         "marge critical priority "
         "prioritat rank risk variance sd stddev standarddeviation budget price quantity qty "
         "weight notes note "
         "comment comments remarks weblink assignments taskmode color colour week floor zone "
         "area category class sprint"}};
    return indexOfSpellings<TitleMeaning>(spellings);
}

/// These are common or short words that head other things too, so the column's cells must fit them.
QHash<QString, TitleMeaning> tentativeTitles()
{
    const RoleWords spellings{
        {ColumnRole::Id,
         "wbsid sno srno slno serialno item itemno codigo codice numero код номер 编号 序号 标识号"},
        {ColumnRole::Name,
         "nome naam nazwa atividade attivita tarefa taak descripcion название наименование задача "
         "работа 任务名称 名称 タスク名"},
        {ColumnRole::Predecessors, "precedence precedents predecessora dependencias anteriorite depende"},
        {ColumnRole::Duration,
         "tiempo tempo temps czastrwania продолжительность 持续时间 期間 length effort work "
         "aufwand arbeit"},
        {ColumnRole::Likely, "most probable normal nominal typical expected"},
        {ColumnRole::Unit,
         "unit timeunit durationunit uom einheit zeiteinheit unidad unite unidade unita واحد"},
        {ColumnRole::Start,
         "start startdate begin begindate plannedstart starttime starts from anfang beginn "
         "startdatum von debut datededebut inicio fechadeinicio comienzo inizio начало 开始时间 شروع "
         "تاریخشروع"},
        {ColumnRole::Finish,
         "finish finishdate end enddate plannedfinish plannedend endtime ends duedate due to ende "
         "enddatum bis fin datedefin fechadefin termino fim fine окончание 完成时间 پایان تاریخپایان"},
        {ColumnRole::Team,
         "team resourcenames resourcename resource crew trade owner taskowner assignedto assignee "
         "responsible who lead department coordinator ressourcennamen ressource ressourcen gewerk "
         "verantwortlich zustandig equipe responsable nomsressources recurso nombresdelosrecursos "
         "equipo responsavel risorse ресурсы названияресурсов исполнитель 资源名称 负责人 تیم منابع "
         "مسئول"},
        {ColumnRole::Progress,
         "percentcomplete complete completion progress percentdone done completed fortschritt "
         "abgeschlossen avancement avancee 완료 acheve progreso avance completado progresso 完成百分比 "
         "پیشرفت "
         "درصدپیشرفت status activitystatus state estado statut وضعیت"},
        {ColumnRole::LinkType,
         "linktype dependencytype relationship relationshiptype relation verknupfungsart نوعرابطه"},
        {ColumnRole::Lag, "lag laglead leadlag zeitabstand versatz wartezeit decalage desfase تأخیر"},
        {ColumnRole::Events, "event ij arc arrow node ereignisse رویدادها"},
        {ColumnRole::Level, "level indent indentlevel ebene niveau nivel livello уровень سطح"},
        {ColumnRole::Parent, "parent parentid parenttask parenttaskid ubergeordnet والد"},
        {ColumnRole::Active,
         "active isactive enabled include included aktiv actif activo ativo attivo aktywne "
         "actief aktif inactive inaktiv inactif inactivo активная فعال"},
        {ColumnRole::Milestone,
         "milestone ismilestone meilenstein jalon hito marco cardine веха 里程碑 نقطهعطف"},
        {ColumnRole::Summary, "summary issummary summarytask sammelvorgang recapitulative resumen خلاصه"},
        {ColumnRole::Type, "type tasktype activitytype rowtype typ art tipo тип نوع"},
        {ColumnRole::Wait, "wait liegezeit وقفه"},
        {ColumnRole::Chance, "chance haufigkeit احتمال"},
        {ColumnRole::ReworkChance, "reworkchance rework nacharbeit nacharbeitsquote احتمالدوبارهکاری"},
        {ColumnRole::Mode, "mode"}};
    return indexOfSpellings<TitleMeaning>(spellings);
}

const QHash<QString, TitleMeaning>& knownTitles()
{
    static const QHash<QString, TitleMeaning> titles = [] {
        QHash<QString, TitleMeaning> all = tentativeTitles();
        for (TitleMeaning& meaning : all)
            meaning.rank += TitleMeaning::tentativeRank;
        all.insert(definiteTitles());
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

ColumnRole roleOfWords(const QStringList& words)
{
    const auto has = [&](QStringView stems) { return hasStem(words, stems); };
    if (has(u"node event knoten ereignis") && has(u"start begin from tail pre initial anfang"))
        return ColumnRole::FromEvent;
    if (has(u"node event knoten ereignis") && has(u"end finish to head suc final"))
        return ColumnRole::ToEvent;
    // The first that fits counts: "Optimistic duration" holds no durations, and "Predecessor lag" no links.
    const std::initializer_list<std::pair<ColumnRole, QStringView>> stems{
        {ColumnRole::Lag, u"lag"},
        {ColumnRole::Type, u"type"},
        {ColumnRole::Unit, u"unit"},
        {ColumnRole::Progress, u"complet progress"},
        {ColumnRole::Optimistic, u"optimis ottimist оптимист"},
        {ColumnRole::Pessimistic, u"pessimis pesimis пессимист"},
        {ColumnRole::Likely, u"likely realisti probab provav wahrscheinlich вероятн"},
        {ColumnRole::Predecessors, u"predec preced prereq depend anteced anteces vorganger предшеств"},
        {ColumnRole::Successors, u"success sucesor nachfolg"},
        {ColumnRole::Duration, u"durat durac duree dauer"},
        {ColumnRole::Team, u"resource ressource recurso"}};
    const auto* found = std::ranges::find_if(stems, [&](const auto& each) { return has(each.second); });
    return found == stems.end() ? ColumnRole::Unused : found->first;
}

} // namespace

std::optional<TitleMeaning> listedMeaning(const QString& key)
{
    if (const auto found = knownTitles().find(key); found != knownTitles().end())
        return *found;
    if (!key.endsWith(u's'))
        return std::nullopt;
    const QString singular = key.endsWith(u"ies") ? key.chopped(3) + u'y' : key.chopped(1);
    const auto found = knownTitles().find(singular);
    if (found == knownTitles().end())
        return std::nullopt;
    return TitleMeaning{found->role,
                        found->isTentative() ? found->rank : TitleMeaning::tentativeRank + found->rank};
}

std::optional<TitleMeaning> meaningOfWords(const QStringList& words)
{
    constexpr int wordRank = 2 * TitleMeaning::tentativeRank; // after every listed title
    // These turn a title into that of something else: "Crash duration", "Unique ID predecessors".
    if (namesCrashTime(words) ||
        hasStem(words, u"actual remaining variance slack float unique count cost price budget"))
        return TitleMeaning{};
    // Of two such titles, "Normal duration" or "Planned duration" wins.
    if (const ColumnRole role = roleOfWords(words); role != ColumnRole::Unused)
        return TitleMeaning{role, hasStem(words, u"normal plan") ? wordRank - 1 : wordRank};
    return hasStem(words, u"risk priorit categor") ? std::optional(TitleMeaning{}) : std::nullopt;
}

bool namesCrashTime(const QStringList& words)
{
    return hasStem(words, u"crash acceler aceler verkurz beschleunig reduc reduit reduz intensiv");
}

} // namespace dynpert::importing
