<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
  <extra-origin>Model-translated: made by a language model, and not checked by a native speaker.</extra-origin>
  <context>
    <name>dynpert::Message</name>
    <message>
      <source>%1 %2</source>
      <translation>%1 %2</translation>
    </message>
    <message>
      <source>%1 This concerns %2, and %3 more that --json lists.</source>
      <translation>%1 Das betrifft %2 und %3 weitere, die --json auflistet.</translation>
    </message>
    <message>
      <source>%1 This concerns %2.</source>
      <translation>%1 Das betrifft %2.</translation>
    </message>
    <message>
      <source>%1 is missing.</source>
      <translation>%1 fehlt.</translation>
    </message>
    <message>
      <source>%1 is “%2”, which is not a number.</source>
      <translation>%1 ist „%2“, und das ist keine Zahl.</translation>
    </message>
    <message>
      <source>%1 projects are under way, and the limit for this network is %2.</source>
      <translation>Es laufen %1 Projekte, und die Grenze für diesen Netzplan ist %2.</translation>
    </message>
    <message>
      <source>%1 projects are under way, and the limit is 10,000.</source>
      <translation>Es laufen %1 Projekte, und die Grenze ist 10.000.</translation>
    </message>
    <message>
      <source>%1 unit of time</source>
      <translation>%1 Zeiteinheit</translation>
    </message>
    <message>
      <source>%1 units of time</source>
      <translation>%1 Zeiteinheiten</translation>
    </message>
    <message>
      <source>--%1 is for tables, and this file is not one.</source>
      <translation>--%1 gilt für Tabellen, und diese Datei ist keine.</translation>
    </message>
    <message>
      <source>--%1 is for the chain, so it cannot go with --model queues.</source>
      <translation>--%1 gilt für die Kette und passt daher nicht zu --model queues.</translation>
    </message>
    <message>
      <source>--%1 must be %2, not “%3”.</source>
      <translation>--%1 muss %2 sein, nicht „%3“.</translation>
    </message>
    <message>
      <source>--only chooses what --update takes over, so it needs that.</source>
      <translation>--only wählt, was --update übernimmt, und braucht daher diese Option.</translation>
    </message>
    <message>
      <source>--project is for Primavera files, and this file is not one.</source>
      <translation>--project gilt für Primavera-Dateien, und diese Datei ist keine.</translation>
    </message>
    <message>
      <source>--projects sets the length of the run, so it cannot go with --precision.</source>
      <translation>--projects legt die Länge des Laufs fest und passt daher nicht zu --precision.</translation>
    </message>
    <message>
      <source>--steps chooses the Euler scheme, so it cannot go with --method.</source>
      <translation>--steps wählt das Euler-Verfahren und passt daher nicht zu --method.</translation>
    </message>
    <message>
      <source>A cell that is merged over several rows counts for each of them.</source>
      <translation>Eine Zelle, die über mehrere Zeilen verbunden ist, gilt für jede davon.</translation>
    </message>
    <message>
      <source>A deleted activity of the baseline has the id “%1”.</source>
      <translation>Ein gelöschter Vorgang des Basisplans hat die ID „%1“.</translation>
    </message>
    <message>
      <source>A goal must be a number, and its weight 0 or more.</source>
      <translation>Ein Ziel muss eine Zahl sein und sein Gewicht mindestens 0.</translation>
    </message>
    <message>
      <source>A link that holds back an activity's finish does not hold back its start. That shortens the longest path by %1.</source>
      <translation>Eine Verknüpfung, die das Ende eines Vorgangs verzögert, verzögert nicht seinen Anfang. Das verkürzt den längsten Weg um %1.</translation>
    </message>
    <message>
      <source>A milestone of a day or less takes no time.</source>
      <translation>Ein Meilenstein von höchstens einem Tag braucht keine Zeit.</translation>
    </message>
    <message>
      <source>A project can have at most 1,000 teams.</source>
      <translation>Ein Projekt kann höchstens 1.000 Teams haben.</translation>
    </message>
    <message>
      <source>A project can have at most 10,000 activities.</source>
      <translation>Ein Projekt kann höchstens 10.000 Vorgänge haben.</translation>
    </message>
    <message>
      <source>A project can have at most 20 kinds.</source>
      <translation>Ein Projekt kann höchstens 20 Arten haben.</translation>
    </message>
    <message>
      <source>A rate diagram holds up to %1 states, and there are %2. Export Q instead.</source>
      <translation>Ein Ratendiagramm fasst bis zu %1 Zustände, es sind aber %2. Exportieren Sie stattdessen Q.</translation>
    </message>
    <message>
      <source>A simulation takes from %1 to %2 projects.</source>
      <translation>Eine Simulation umfasst %1 bis %2 Projekte.</translation>
    </message>
    <message>
      <source>A slash in a number is read as the decimal mark, as in Persian. To divide, put spaces round it.</source>
      <translation>Ein Schrägstrich in einer Zahl gilt wie im Persischen als Dezimalzeichen. Setzen Sie zum Teilen Leerzeichen darum.</translation>
    </message>
    <message>
      <source>A team and an activity both have the id “%1”. Give each its own.</source>
      <translation>Ein Team und ein Vorgang haben beide die ID „%1“. Geben Sie jedem eine eigene.</translation>
    </message>
    <message>
      <source>A team costs its count times its rate for one unit of time.</source>
      <translation>Ein Team kostet seine Stärke mal seinen Satz für eine Zeiteinheit.</translation>
    </message>
    <message>
      <source>A team has a whole number of servers, so its count is rounded up.</source>
      <translation>Ein Team hat eine ganze Zahl von Bedienern, daher wird seine Stärke aufgerundet.</translation>
    </message>
    <message>
      <source>A team has the id “%1”.</source>
      <translation>Ein Team hat die ID „%1“.</translation>
    </message>
    <message>
      <source>A trade-off needs two different objectives.</source>
      <translation>Eine Abwägung braucht zwei verschiedene Zielgrößen.</translation>
    </message>
    <message>
      <source>Activities and teams without staffing get the fewest servers that keep their load at 80% or less.</source>
      <translation>Vorgänge und Teams ohne Besetzung erhalten die wenigsten Bediener, mit denen ihre Auslastung höchstens 80 % beträgt.</translation>
    </message>
    <message>
      <source>Activity number %1</source>
      <translation>Vorgang Nummer %1</translation>
    </message>
    <message>
      <source>Activity number %1 has no id. Give it one.</source>
      <translation>Vorgang Nummer %1 hat keine ID. Vergeben Sie eine.</translation>
    </message>
    <message>
      <source>Activity “%1”</source>
      <translation>Vorgang „%1“</translation>
    </message>
    <message>
      <source>Activity “%1” of the baseline</source>
      <translation>Vorgang „%1“ des Basisplans</translation>
    </message>
    <message>
      <source>Add --date-order day-first or --date-order month-first.</source>
      <translation>Geben Sie --date-order day-first oder --date-order month-first an.</translation>
    </message>
    <message>
      <source>Add the team “%1”</source>
      <translation>Team „%1“ hinzufügen</translation>
    </message>
    <message>
      <source>All activities are done, so there is no project under way.</source>
      <translation>Alle Vorgänge sind erledigt, also gibt es kein laufendes Projekt.</translation>
    </message>
    <message>
      <source>Allocate %1</source>
      <translation>%1 zuteilen</translation>
    </message>
    <message>
      <source>An activity cannot come after itself.</source>
      <translation>Ein Vorgang kann nicht auf sich selbst folgen.</translation>
    </message>
    <message>
      <source>An activity keeps one server of its team busy, also where the file gives it more or less than one.</source>
      <translation>Ein Vorgang beschäftigt einen Bediener seines Teams, auch wo die Datei ihm mehr oder weniger als einen gibt.</translation>
    </message>
    <message>
      <source>An activity needs an id.</source>
      <translation>Ein Vorgang braucht eine ID.</translation>
    </message>
    <message>
      <source>An activity that has not begun counts as done where a later one has begun.</source>
      <translation>Ein nicht begonnener Vorgang gilt als erledigt, wenn ein späterer begonnen hat.</translation>
    </message>
    <message>
      <source>An activity that is in progress is taken as half done.</source>
      <translation>Ein Vorgang in Arbeit gilt als halb erledigt.</translation>
    </message>
    <message>
      <source>An activity with several resources goes to the most loaded. Those in brackets are left out.</source>
      <translation>Ein Vorgang mit mehreren Ressourcen geht an die am stärksten ausgelastete. Die in Klammern entfallen.</translation>
    </message>
    <message>
      <source>An empty cost is taken as 0.</source>
      <translation>Leere Kosten gelten als 0.</translation>
    </message>
    <message>
      <source>An inserted project is one activity, unless its tasks are in the file's own list.</source>
      <translation>Ein eingefügtes Projekt ist ein einziger Vorgang, sofern seine Vorgänge nicht in der Liste der Datei selbst stehen.</translation>
    </message>
    <message>
      <source>Another activity has the id “%1”.</source>
      <translation>Ein anderer Vorgang hat die ID „%1“.</translation>
    </message>
    <message>
      <source>Another table begins in row %1. Its rows are no activities.</source>
      <translation>In Zeile %1 beginnt eine weitere Tabelle. Ihre Zeilen sind keine Vorgänge.</translation>
    </message>
    <message>
      <source>At this arrival rate “%1” needs more than the limit of 100,000 servers. Lower the rate.</source>
      <translation>Bei dieser Ankunftsrate braucht „%1“ mehr als die erlaubten 100.000 Bediener. Senken Sie die Rate.</translation>
    </message>
    <message>
      <source>Calendars are left out: time counts working time only, with no weekends or holidays.</source>
      <translation>Kalender entfallen: Es zählt nur Arbeitszeit, ohne Wochenenden und Feiertage.</translation>
    </message>
    <message>
      <source>Choose another of the file's projects with --project.</source>
      <translation>Wählen Sie mit --project ein anderes Projekt der Datei.</translation>
    </message>
    <message>
      <source>Column %1</source>
      <translation>Spalte %1</translation>
    </message>
    <message>
      <source>Column %1 is read as the end.</source>
      <translation>Spalte %1 wird als Ende gelesen.</translation>
    </message>
    <message>
      <source>Column %1 is read as the project.</source>
      <translation>Spalte %1 wird als Projekt gelesen.</translation>
    </message>
    <message>
      <source>Column %1 is read as the start.</source>
      <translation>Spalte %1 wird als Beginn gelesen.</translation>
    </message>
    <message>
      <source>Costs do not grow with the allocation, so a budget of %1 for the sum of the allocations takes the place of the cost goal. A cost for each server is written as 100*x.</source>
      <translation>Die Kosten wachsen nicht mit der Zuteilung, daher tritt ein Budget von %1 für die Summe der Zuteilungen an die Stelle des Kostenziels. Kosten je Bediener schreibt man als 100*x.</translation>
    </message>
    <message>
      <source>Dates cannot be counted in “%1”. Set the unit of time to minute, hour, day, week, month or year.</source>
      <translation>In „%1“ lassen sich keine Termine rechnen. Setzen Sie die Zeiteinheit auf Minute, Stunde, Tag, Woche, Monat oder Jahr.</translation>
    </message>
    <message>
      <source>Dates need a unit of time, and the project has none. Set it to minute, hour, day, week, month or year.</source>
      <translation>Termine brauchen eine Zeiteinheit, und das Projekt hat keine. Setzen Sie sie auf Minute, Stunde, Tag, Woche, Monat oder Jahr.</translation>
    </message>
    <message>
      <source>Dummy arcs are no activities: they only pass their links on.</source>
      <translation>Scheinvorgänge sind keine Vorgänge: Sie geben nur ihre Verknüpfungen weiter.</translation>
    </message>
    <message>
      <source>Durations are in the benchmark's periods.</source>
      <translation>Die Dauern sind in den Perioden des Benchmarks angegeben.</translation>
    </message>
    <message>
      <source>Durations are in working days of %1 hours.</source>
      <translation>Die Dauern sind in Arbeitstagen zu %1 Stunden angegeben.</translation>
    </message>
    <message>
      <source>Durations are in working days of each activity's calendar, or of 8 hours where it has none.</source>
      <translation>Die Dauern sind in Arbeitstagen des jeweiligen Vorgangskalenders angegeben, ohne Kalender zu 8 Stunden.</translation>
    </message>
    <message>
      <source>Durations are in working days.</source>
      <translation>Die Dauern sind in Arbeitstagen angegeben.</translation>
    </message>
    <message>
      <source>Durations use x, so the allocation buys speed rather than servers.</source>
      <translation>Die Dauern verwenden x, daher bringt die Zuteilung Tempo statt Bediener.</translation>
    </message>
    <message>
      <source>Elapsed durations are turned into working time, a week for a week.</source>
      <translation>Fortlaufende Dauern werden in Arbeitszeit umgerechnet, Woche für Woche.</translation>
    </message>
    <message>
      <source>Estimates that are not all three are left out, and the duration is used.</source>
      <translation>Unvollständige Schätzungen entfallen, und die Dauer wird verwendet.</translation>
    </message>
    <message>
      <source>Even with every x at its maximum</source>
      <translation>Selbst mit jedem x auf dem Maximum</translation>
    </message>
    <message>
      <source>Every goal is a hard limit, so there is nothing to optimise. Give one a weight above 0.</source>
      <translation>Jedes Ziel ist eine feste Grenze, also gibt es nichts zu optimieren. Geben Sie einem ein Gewicht über 0.</translation>
    </message>
    <message>
      <source>Finish-to-finish links are replaced: the two activities run side by side, and what follows the second waits for the first too.</source>
      <translation>Ende-Ende-Verknüpfungen werden ersetzt: Beide Vorgänge laufen parallel, und was auf den zweiten folgt, wartet auch auf den ersten.</translation>
    </message>
    <message>
      <source>Fixed dates are left out: an activity can start once its predecessors are done.</source>
      <translation>Feste Termine entfallen: Ein Vorgang kann beginnen, sobald seine Vorgänger fertig sind.</translation>
    </message>
    <message>
      <source>Fixed durations get a cv of %1. The Markov chain takes every cv as 1, which is exponential, and varies far more than most planned work.</source>
      <translation>Feste Dauern erhalten den Variationskoeffizienten %1. Die Markow-Kette nimmt stets 1 an, also exponentielle Dauern, die weit stärker streuen als die meiste geplante Arbeit.</translation>
    </message>
    <message>
      <source>For %1% of a project's time, no recorded activity is in hand.</source>
      <translation>In %1 % der Durchlaufzeit ist kein erfasster Vorgang in Arbeit.</translation>
    </message>
    <message>
      <source>For the first of them, add --columns %1=%2.</source>
      <translation>Für die erste davon ergänzen Sie --columns %1=%2.</translation>
    </message>
    <message>
      <source>Give another cv with --cv.</source>
      <translation>Einen anderen Variationskoeffizienten geben Sie mit --cv an.</translation>
    </message>
    <message>
      <source>Give it to “%1”</source>
      <translation>An „%1“ geben</translation>
    </message>
    <message>
      <source>Give the goal a weight</source>
      <translation>Dem Ziel ein Gewicht geben</translation>
    </message>
    <message>
      <source>Hidden rows are left out, with their links.</source>
      <translation>Ausgeblendete Zeilen entfallen mit ihren Verknüpfungen.</translation>
    </message>
    <message>
      <source>Hidden rows are read like the others.</source>
      <translation>Ausgeblendete Zeilen werden wie die anderen gelesen.</translation>
    </message>
    <message>
      <source>Ids that are run together are read as a list.</source>
      <translation>Zusammengeschriebene Kennungen werden als Liste gelesen.</translation>
    </message>
    <message>
      <source>In some rows a project skips the predecessor “%1”, which every project needs. It does not go back for that.</source>
      <translation>In manchen Zeilen überspringt ein Projekt den Vorgänger „%1“, den jedes Projekt braucht. Es holt ihn nicht nach.</translation>
    </message>
    <message>
      <source>In some rows the end is before the start. They count as done, but not toward the times.</source>
      <translation>In manchen Zeilen liegt das Ende vor dem Beginn. Sie gelten als erledigt, zählen aber nicht zu den Dauern.</translation>
    </message>
    <message>
      <source>In the baseline</source>
      <translation>Im Basisplan</translation>
    </message>
    <message>
      <source>In the baseline, “%1” has an allocation of %2, which no station can have. Pin the baseline again, or remove it.</source>
      <translation>Im Basisplan hat „%1“ eine Zuteilung von %2, die keine Station haben kann. Halten Sie den Basisplan neu fest, oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <source>In the long run the backlog keeps growing</source>
      <translation>Auf lange Sicht wächst der Rückstand immer weiter</translation>
    </message>
    <message>
      <source>Inactive tasks and those of other projects are left out, with their links.</source>
      <translation>Inaktive Vorgänge und solche anderer Projekte entfallen samt ihren Verknüpfungen.</translation>
    </message>
    <message>
      <source>It declares a document type, as web pages do and plans do not.</source>
      <translation>Die Datei deklariert einen Dokumenttyp, wie es Webseiten tun, Pläne aber nicht.</translation>
    </message>
    <message>
      <source>It does not end with %E. The file is cut short.</source>
      <translation>Die Datei endet nicht mit %E. Sie ist unvollständig.</translation>
    </message>
    <message>
      <source>It has activities of a project that its PROJECT table does not list.</source>
      <translation>Die Datei hat Vorgänge eines Projekts, das in ihrer Tabelle PROJECT fehlt.</translation>
    </message>
    <message>
      <source>It has no project “%1” with activities. It has: %2.</source>
      <translation>Sie hat kein Projekt „%1“ mit Vorgängen. Sie hat: %2.</translation>
    </message>
    <message>
      <source>It holds no activities.</source>
      <translation>Die Datei enthält keine Vorgänge.</translation>
    </message>
    <message>
      <source>It is JSON. If it is a DynPERT project, open it instead.</source>
      <translation>Das ist JSON. Ist es ein DynPERT-Projekt, öffnen Sie es stattdessen.</translation>
    </message>
    <message>
      <source>It is Primavera XML. Export the project as .xer or as MS Project XML.</source>
      <translation>Das ist Primavera-XML. Exportieren Sie das Projekt als .xer oder als MS-Project-XML.</translation>
    </message>
    <message>
      <source>It is XML, but not of MS Project or GanttProject.</source>
      <translation>Das ist XML, aber weder von MS Project noch von GanttProject.</translation>
    </message>
    <message>
      <source>It is a PDF document. Copy its table into a spreadsheet, and import that.</source>
      <translation>Das ist ein PDF-Dokument. Kopieren Sie die Tabelle in eine Tabellenkalkulation und importieren Sie diese.</translation>
    </message>
    <message>
      <source>It is a zip archive, but not an .xlsx workbook. Save the table as .xlsx or CSV.</source>
      <translation>Das ist ein ZIP-Archiv, aber keine .xlsx-Arbeitsmappe. Speichern Sie die Tabelle als .xlsx oder CSV.</translation>
    </message>
    <message>
      <source>It is an .mpp file, an old .xls workbook, or protected by a password. Save it as XML from MS Project, or as .xlsx without a password.</source>
      <translation>Das ist eine .mpp-Datei, eine alte .xls-Arbeitsmappe oder durch ein Kennwort geschützt. Speichern Sie sie aus MS Project als XML oder ohne Kennwort als .xlsx.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>Die Datei ist leer.</translation>
    </message>
    <message>
      <source>It is larger than the limit of %1 MB.</source>
      <translation>Sie ist größer als die Grenze von %1 MB.</translation>
    </message>
    <message>
      <source>It is neither text nor a workbook: line %1 holds a zero byte. DynPERT imports CSV, TSV, .xlsx, MS Project XML, .gan, .xer, .sm and .rcp.</source>
      <translation>Das ist weder Text noch eine Arbeitsmappe: Zeile %1 enthält ein Nullbyte. DynPERT importiert CSV, TSV, .xlsx, MS-Project-XML, .gan, .xer, .sm und .rcp.</translation>
    </message>
    <message>
      <source>It is not XML: it does not begin with an element.</source>
      <translation>Das ist kein XML: Es beginnt nicht mit einem Element.</translation>
    </message>
    <message>
      <source>It is not a Primavera file: it does not begin with ERMHDR.</source>
      <translation>Das ist keine Primavera-Datei: Sie beginnt nicht mit ERMHDR.</translation>
    </message>
    <message>
      <source>It is not a table. Save it as CSV or .xlsx.</source>
      <translation>Sie ist keine Tabelle. Speichern Sie sie als CSV oder .xlsx.</translation>
    </message>
    <message>
      <source>It is not a whole PSPLIB file: “%1” is missing.</source>
      <translation>Das ist keine vollständige PSPLIB-Datei: „%1“ fehlt.</translation>
    </message>
    <message>
      <source>Its age is %1, the working time from its start to the status date, %2.</source>
      <translation>Sein Alter ist %1, die Arbeitszeit von seinem Anfang bis zum Statusdatum, dem %2.</translation>
    </message>
    <message>
      <source>Its age is taken as %1, the least time in which it can have come so far.</source>
      <translation>Als sein Alter gilt %1, die kürzeste Zeit, in der es so weit gekommen sein kann.</translation>
    </message>
    <message>
      <source>JSON allows no comment or “```” round the project. Remove all that is outside its “{” and “}”.</source>
      <translation>JSON erlaubt weder Kommentare noch „```“ um das Projekt. Entfernen Sie alles außerhalb von „{“ und „}“.</translation>
    </message>
    <message>
      <source>Jobs with several modes take the duration of their first.</source>
      <translation>Jobs mit mehreren Modi erhalten die Dauer ihres ersten.</translation>
    </message>
    <message>
      <source>Kind number %1</source>
      <translation>Art Nummer %1</translation>
    </message>
    <message>
      <source>Kind “%1”</source>
      <translation>Art „%1“</translation>
    </message>
    <message>
      <source>Lag after %1</source>
      <translation>Abstand nach %1</translation>
    </message>
    <message>
      <source>Lag from the start of %1</source>
      <translation>Abstand ab Anfang von %1</translation>
    </message>
    <message>
      <source>Lags are left out, and their links kept. That shortens the longest path by %1.</source>
      <translation>Zeitabstände entfallen, ihre Verknüpfungen bleiben. Das verkürzt den längsten Weg um %1.</translation>
    </message>
    <message>
      <source>Lags become waits of a fixed length.</source>
      <translation>Zeitabstände werden zu Liegezeiten fester Länge.</translation>
    </message>
    <message>
      <source>Leads are left out, and their links kept. That lengthens the longest path by %1.</source>
      <translation>Überlappungen entfallen, ihre Verknüpfungen bleiben. Das verlängert den längsten Weg um %1.</translation>
    </message>
    <message>
      <source>Leaving out the calendars and the fixed dates lengthens the longest path by %1, in working days.</source>
      <translation>Ohne die Kalender und die festen Termine wird der längste Weg um %1 länger, in Arbeitstagen.</translation>
    </message>
    <message>
      <source>Leaving out the calendars and the fixed dates shortens the longest path by %1, in working days.</source>
      <translation>Ohne die Kalender und die festen Termine wird der längste Weg um %1 kürzer, in Arbeitstagen.</translation>
    </message>
    <message>
      <source>Level-of-effort and WBS summary activities only span others. They are left out, with their links.</source>
      <translation>Level-of-Effort- und PSP-Sammelvorgänge überspannen nur andere. Sie entfallen samt ihren Verknüpfungen.</translation>
    </message>
    <message>
      <source>Line %1</source>
      <translation>Zeile %1</translation>
    </message>
    <message>
      <source>Line %1, column %2</source>
      <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
      <source>Link to “%1”</source>
      <translation>Mit „%1“ verknüpfen</translation>
    </message>
    <message>
      <source>Links to tasks outside the plan are left out.</source>
      <translation>Verknüpfungen zu Vorgängen außerhalb des Plans entfallen.</translation>
    </message>
    <message>
      <source>Materials and other resources that are used up are left out.</source>
      <translation>Material und andere Ressourcen, die verbraucht werden, entfallen.</translation>
    </message>
    <message>
      <source>Milestones that take time become activities.</source>
      <translation>Meilensteine mit Dauer werden zu Vorgängen.</translation>
    </message>
    <message>
      <source>More people will not help with it. A wait activity can hold it.</source>
      <translation>Mehr Personal hilft dagegen nicht. Eine Liegezeit kann sie abbilden.</translation>
    </message>
    <message>
      <source>More than %1 projects are under way at once, which is too many to simulate with %2 activities.</source>
      <translation>Mehr als %1 Projekte laufen gleichzeitig, zu viele für eine Simulation mit %2 Vorgängen.</translation>
    </message>
    <message>
      <source>No activity has the id “%1”.</source>
      <translation>Kein Vorgang hat die ID „%1“.</translation>
    </message>
    <message>
      <source>No activity is called “%1”.</source>
      <translation>Kein Vorgang heißt „%1“.</translation>
    </message>
    <message>
      <source>No activity of the records, such as “%1”, has the id or the name of one in the network. Match them, or add them.</source>
      <translation>Kein Vorgang der Istdaten, etwa „%1“, hat die ID oder den Namen eines Vorgangs im Netzplan. Ordnen Sie sie zu, oder fügen Sie sie hinzu.</translation>
    </message>
    <message>
      <source>No activity takes a resource, so the budget changes nothing.</source>
      <translation>Kein Vorgang braucht Ressourcen, daher ändert das Budget nichts.</translation>
    </message>
    <message>
      <source>No allocation lets “%1” keep the stability margin ε = %2. Shorten its mean time, add servers, or lower ε.</source>
      <translation>Mit keiner Zuteilung hält „%1“ die Stabilitätsreserve ε = %2 ein. Verkürzen Sie die mittlere Dauer, ergänzen Sie Bediener oder senken Sie ε.</translation>
    </message>
    <message>
      <source>No allocation lies between the minimum and the maximum of “%1”. Raise the maximum.</source>
      <translation>Zwischen Minimum und Maximum von „%1“ liegt keine Zuteilung. Erhöhen Sie das Maximum.</translation>
    </message>
    <message>
      <source>No allocation within the budget of %1 was found that keeps every team stable. Raise the budget, or give the teams more servers.</source>
      <translation>Im Budget von %1 wurde keine Zuteilung gefunden, die jedes Team stabil hält. Erhöhen Sie das Budget, oder geben Sie den Teams mehr Bediener.</translation>
    </message>
    <message>
      <source>No column holds predecessors, so all activities run side by side.</source>
      <translation>Keine Spalte enthält Vorgänger, daher laufen alle Vorgänge parallel.</translation>
    </message>
    <message>
      <source>No costs are read, so each server costs 1.</source>
      <translation>Es werden keine Kosten gelesen, daher kostet jeder Bediener 1.</translation>
    </message>
    <message>
      <source>No header with names such as ID, Name, Predecessors and Duration was found. Add one, or say what each column holds.</source>
      <translation>Es wurde keine Kopfzeile mit Namen wie ID, Name, Vorgänger und Dauer gefunden. Ergänzen Sie eine, oder geben Sie an, was jede Spalte enthält.</translation>
    </message>
    <message>
      <source>No kind has a share of the arrivals. Give at least one a share above 0.</source>
      <translation>Keine Art hat einen Anteil an den Ankünften. Geben Sie mindestens einer einen Anteil über 0.</translation>
    </message>
    <message>
      <source>No project of the records had arrived by today. Check that date.</source>
      <translation>Bis heute war kein Projekt der Istdaten angekommen. Prüfen Sie dieses Datum.</translation>
    </message>
    <message>
      <source>No project of the records is finished, so there is no curve to compare.</source>
      <translation>Kein Projekt der Istdaten ist fertig, daher gibt es keine Kurve zum Vergleich.</translation>
    </message>
    <message>
      <source>No row has a start or an end.</source>
      <translation>Keine Zeile hat einen Beginn oder ein Ende.</translation>
    </message>
    <message>
      <source>No station has a queue, so the arrival rate changes nothing.</source>
      <translation>Keine Station hat eine Warteschlange, daher ändert die Ankunftsrate nichts.</translation>
    </message>
    <message>
      <source>No wait is clearly longer than the model's.</source>
      <translation>Keine Wartezeit ist deutlich länger als im Modell.</translation>
    </message>
    <message>
      <source>None of its activities takes any time.</source>
      <translation>Keiner der Vorgänge braucht Zeit.</translation>
    </message>
    <message>
      <source>Nothing is saved. Name a file for the updated project with --output.</source>
      <translation>Nichts wird gespeichert. Nennen Sie mit --output eine Datei für das aktualisierte Projekt.</translation>
    </message>
    <message>
      <source>On the real queues the project would keep %1.</source>
      <translation>Mit den wirklichen Warteschlangen behielte das Projekt %1.</translation>
    </message>
    <message>
      <source>Only some projects need these activities, and these projects have not begun them. By the records they are more likely still to come, so they count as to do.</source>
      <translation>Nur manche Projekte brauchen diese Vorgänge, und diese Projekte haben sie nicht begonnen. Nach den Istdaten stehen sie eher noch bevor und gelten daher als offen.</translation>
    </message>
    <message>
      <source>Only some projects need these activities, and these projects have not begun them. By the records they were more likely skipped, so they count as done.</source>
      <translation>Nur manche Projekte brauchen diese Vorgänge, und diese Projekte haben sie nicht begonnen. Nach den Istdaten wurden sie eher übersprungen und gelten daher als erledigt.</translation>
    </message>
    <message>
      <source>Other units are converted as working time: 8 hours to the day, 5 days to the week, 20 days to the month.</source>
      <translation>Andere Einheiten werden als Arbeitszeit umgerechnet: 8 Stunden je Tag, 5 Tage je Woche, 20 Tage je Monat.</translation>
    </message>
    <message>
      <source>Plan on the real queues</source>
      <translation>Mit den wirklichen Warteschlangen planen</translation>
    </message>
    <message>
      <source>Progress is left out: activities that have begun keep their whole duration.</source>
      <translation>Der Fortschritt entfällt: Begonnene Vorgänge behalten ihre ganze Dauer.</translation>
    </message>
    <message>
      <source>Progress that cannot be read is taken as not begun.</source>
      <translation>Ein Fortschritt, der sich nicht lesen lässt, gilt als nicht begonnen.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Project under way number %1</source>
      <translation>Laufendes Projekt Nummer %1</translation>
    </message>
    <message>
      <source>Project under way “%1”</source>
      <translation>Laufendes Projekt „%1“</translation>
    </message>
    <message>
      <source>Raise the budget to %1</source>
      <translation>Budget auf %1 erhöhen</translation>
    </message>
    <message>
      <source>Raise the cap to %1</source>
      <translation>Obergrenze auf %1 erhöhen</translation>
    </message>
    <message>
      <source>Raise the maximum to %1</source>
      <translation>Maximum auf %1 erhöhen</translation>
    </message>
    <message>
      <source>Records need columns for the project, the activity, the start and the end, or a start and an end column for each activity. Name them so, or say what each column holds.</source>
      <translation>Istdaten brauchen Spalten für Projekt, Vorgang, Beginn und Ende, oder für jeden Vorgang eine Spalte für Beginn und Ende. Benennen Sie sie so, oder geben Sie an, was jede Spalte enthält.</translation>
    </message>
    <message>
      <source>Remove its team</source>
      <translation>Sein Team entfernen</translation>
    </message>
    <message>
      <source>Remove the baseline</source>
      <translation>Basisplan entfernen</translation>
    </message>
    <message>
      <source>Remove the cap</source>
      <translation>Obergrenze entfernen</translation>
    </message>
    <message>
      <source>Remove the entries</source>
      <translation>Einträge entfernen</translation>
    </message>
    <message>
      <source>Remove the goal</source>
      <translation>Ziel entfernen</translation>
    </message>
    <message>
      <source>Remove the link</source>
      <translation>Verknüpfung entfernen</translation>
    </message>
    <message>
      <source>Remove the link from “%1” to “%2”</source>
      <translation>Verknüpfung von „%1“ zu „%2“ entfernen</translation>
    </message>
    <message>
      <source>Remove the rework at “%1”</source>
      <translation>Nacharbeit bei „%1“ entfernen</translation>
    </message>
    <message>
      <source>Remove “%1”</source>
      <translation>„%1“ entfernen</translation>
    </message>
    <message>
      <source>Resources are left out: each activity has servers of its own.</source>
      <translation>Ressourcen entfallen: Jeder Vorgang hat eigene Bediener.</translation>
    </message>
    <message>
      <source>Resources become teams, which their activities queue for.</source>
      <translation>Ressourcen werden zu Teams, bei denen ihre Vorgänge anstehen.</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>Zeile %1</translation>
    </message>
    <message>
      <source>Row %1 has a cell that is too long for a workbook. Export it as CSV.</source>
      <translation>Zeile %1 hat eine Zelle, die für eine Arbeitsmappe zu lang ist. Exportieren Sie als CSV.</translation>
    </message>
    <message>
      <source>Row %1, column %2</source>
      <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
      <source>Rows that hold only a heading, a remark or a total are left out.</source>
      <translation>Zeilen, die nur eine Überschrift, Bemerkung oder Summe enthalten, entfallen.</translation>
    </message>
    <message>
      <source>Serve the oldest project first</source>
      <translation>Das älteste Projekt zuerst bedienen</translation>
    </message>
    <message>
      <source>Servers and maxima that cannot keep up with the arrival rate are raised.</source>
      <translation>Bedienerzahlen und Maxima, die mit der Ankunftsrate nicht Schritt halten, werden erhöht.</translation>
    </message>
    <message>
      <source>Set its own cost to 0</source>
      <translation>Seine eigenen Kosten auf 0 setzen</translation>
    </message>
    <message>
      <source>Set the least load to 0</source>
      <translation>Mindestauslastung auf 0 setzen</translation>
    </message>
    <message>
      <source>Several columns hold predecessors, and all are read.</source>
      <translation>Mehrere Spalten enthalten Vorgänger, und alle werden gelesen.</translation>
    </message>
    <message>
      <source>Several columns may hold the durations: %1. Say which does.</source>
      <translation>Mehrere Spalten könnten die Dauern enthalten: %1. Geben Sie an, welche es ist.</translation>
    </message>
    <message>
      <source>Several columns may hold the links: %1. Say which does.</source>
      <translation>Mehrere Spalten könnten die Verknüpfungen enthalten: %1. Geben Sie an, welche es ist.</translation>
    </message>
    <message>
      <source>Some activities have no row in the records. A project that needs one is not finished until it is past it.</source>
      <translation>Manche Vorgänge haben in den Istdaten keine Zeile. Ein Projekt, das einen davon braucht, ist erst fertig, wenn es an ihm vorbei ist.</translation>
    </message>
    <message>
      <source>Some activities of the records are not in the network, and their rows are left out.</source>
      <translation>Manche Vorgänge der Istdaten sind nicht im Netzplan, und ihre Zeilen werden ausgelassen.</translation>
    </message>
    <message>
      <source>Some columns are not used.</source>
      <translation>Einige Spalten werden nicht verwendet.</translation>
    </message>
    <message>
      <source>Some columns are told by their content: %1.</source>
      <translation>Einige Spalten werden an ihrem Inhalt erkannt: %1.</translation>
    </message>
    <message>
      <source>Some kinds in the records are not the project's, and count as not known.</source>
      <translation>Manche Arten der Istdaten hat das Projekt nicht; sie gelten als unbekannt.</translation>
    </message>
    <message>
      <source>Some numbers would also fit as predecessors, but are not read so. If they are, say that their column holds them.</source>
      <translation>Einige Zahlen würden auch als Vorgänger passen, werden aber nicht so gelesen. Wenn sie es sind, geben Sie das für ihre Spalte an.</translation>
    </message>
    <message>
      <source>Some projects begin before they arrive. Their first start counts as their arrival.</source>
      <translation>Manche Projekte beginnen vor ihrer Ankunft. Ihr erster Beginn gilt als Ankunft.</translation>
    </message>
    <message>
      <source>Some projects have lacked an activity for longer than any wait in the records, and count as under way. If not every project needs it, give it a chance below 100%.</source>
      <translation>Manchen Projekten fehlt ein Vorgang schon länger als jede Wartezeit der Istdaten, und sie gelten als laufend. Braucht ihn nicht jedes Projekt, geben Sie ihm eine Häufigkeit unter 100 %.</translation>
    </message>
    <message>
      <source>Some rows give a project another kind than its first row does, which counts.</source>
      <translation>Manche Zeilen geben einem Projekt eine andere Art als seine erste Zeile; diese gilt.</translation>
    </message>
    <message>
      <source>Some rows have an end and no start. They count as done, but not toward the times.</source>
      <translation>Manche Zeilen haben ein Ende und keinen Beginn. Sie gelten als erledigt, zählen aber nicht zu den Dauern.</translation>
    </message>
    <message>
      <source>Some rows have just the dates of the rows below them, and are read as activities. If they are summaries, have the dates show the summary rows.</source>
      <translation>Einige Zeilen haben genau die Termine der Zeilen darunter und werden als Vorgänge gelesen. Wenn es Sammelzeilen sind, lassen Sie diese an den Terminen erkennen.</translation>
    </message>
    <message>
      <source>Some rows have no date, and are left out.</source>
      <translation>Manche Zeilen haben kein Datum und werden ausgelassen.</translation>
    </message>
    <message>
      <source>Some rows have others indented, grouped or numbered under them, but do not sum them up. They stay activities.</source>
      <translation>Unter einigen Zeilen sind andere eingerückt, gruppiert oder nummeriert, ohne dass sie diese zusammenfassen. Sie bleiben Vorgänge.</translation>
    </message>
    <message>
      <source>Some rows name no project, and count for that of the row above.</source>
      <translation>Manche Zeilen nennen kein Projekt und zählen zu dem der Zeile darüber.</translation>
    </message>
    <message>
      <source>Some rows say the same as another, and count once.</source>
      <translation>Manche Zeilen sagen dasselbe wie eine andere und zählen einmal.</translation>
    </message>
    <message>
      <source>Some runs were given up before all projects had ended, since new ones kept passing them. Such a project has no mean time left, and counts as late. The first is “%1”.</source>
      <translation>Manche Läufe wurden abgebrochen, bevor alle Projekte fertig waren, weil neue sie immer wieder überholten. Ein solches Projekt hat keine mittlere Restzeit und gilt als verspätet. Das erste ist „%1“.</translation>
    </message>
    <message>
      <source>Start-to-finish links are replaced: what follows the second activity waits for the predecessors of the first too.</source>
      <translation>Anfang-Ende-Verknüpfungen werden ersetzt: Was auf den zweiten Vorgang folgt, wartet auch auf die Vorgänger des ersten.</translation>
    </message>
    <message>
      <source>Start-to-start links are replaced: the second activity waits for the predecessors of the first, and the two run side by side.</source>
      <translation>Anfang-Anfang-Verknüpfungen werden ersetzt: Der zweite Vorgang wartet auf die Vorgänger des ersten, und beide laufen parallel.</translation>
    </message>
    <message>
      <source>Summary tasks are not activities: their links pass to the tasks within them.</source>
      <translation>Sammelvorgänge werden nicht übernommen: Ihre Verknüpfungen gehen auf die enthaltenen Vorgänge über.</translation>
    </message>
    <message>
      <source>Take over the measured inputs first. If the wait is still unexplained then, more people will not help, and a wait activity can hold it.</source>
      <translation>Übernehmen Sie zuerst die gemessenen Eingaben. Bleibt die Wartezeit dann unerklärt, hilft mehr Personal nicht, und eine Liegezeit kann sie abbilden.</translation>
    </message>
    <message>
      <source>Tasks end on the day on which others start, so that day does not count.</source>
      <translation>Vorgänge enden an dem Tag, an dem andere anfangen, daher zählt dieser Tag nicht.</translation>
    </message>
    <message>
      <source>Tasks without a duration become milestones.</source>
      <translation>Vorgänge ohne Dauer werden zu Meilensteinen.</translation>
    </message>
    <message>
      <source>Team number %1</source>
      <translation>Team Nummer %1</translation>
    </message>
    <message>
      <source>Team “%1”</source>
      <translation>Team „%1“</translation>
    </message>
    <message>
      <source>Team “%1” of the baseline</source>
      <translation>Team „%1“ des Basisplans</translation>
    </message>
    <message>
      <source>Teams and kinds that the file does not describe get the usual entries.</source>
      <translation>Teams und Arten, die die Datei nicht beschreibt, erhalten die üblichen Angaben.</translation>
    </message>
    <message>
      <source>That is so on the chain, which leaves out some entries, such as each cv. The real queues may keep the limit.</source>
      <translation>Das gilt für die Kette, die manche Einträge auslässt, etwa jeden cv. Die wirklichen Warteschlangen halten die Grenze womöglich ein.</translation>
    </message>
    <message>
      <source>The Euler scheme is unstable with %1 steps over a horizon of %2. Use at least %3 steps.</source>
      <translation>Das Euler-Verfahren ist mit %1 Schritten über einen Horizont von %2 instabil. Nehmen Sie mindestens %3 Schritte.</translation>
    </message>
    <message>
      <source>The Euler scheme needs both --steps and --horizon.</source>
      <translation>Das Euler-Verfahren braucht --steps und --horizon.</translation>
    </message>
    <message>
      <source>The allocation of “%1” must be 0 or more.</source>
      <translation>Die Zuteilung von „%1“ muss mindestens 0 sein.</translation>
    </message>
    <message>
      <source>The allocation uses %1, more than the budget of %2.</source>
      <translation>Die Zuteilung verbraucht %1, mehr als das Budget von %2.</translation>
    </message>
    <message>
      <source>The arrival rate is %1. It must be above 0.</source>
      <translation>Die Ankunftsrate ist %1. Sie muss über 0 liegen.</translation>
    </message>
    <message>
      <source>The backlog at “%1” keeps growing, though its load is only %2%: the rule or the priorities leave teams idle in turn, and then swamp them. Choose another rule, even out the priorities, or add %3.</source>
      <translation>Der Rückstau bei „%1“ wächst ständig, obwohl die Auslastung nur %2 % beträgt: Die Regel oder die Prioritäten lassen die Teams abwechselnd leerlaufen und überschwemmen sie dann. Wählen Sie eine andere Regel, gleichen Sie die Prioritäten an, oder fügen Sie %3 hinzu.</translation>
    </message>
    <message>
      <source>The bounds of “%1” exceed the limit of 100,000 servers at a station.</source>
      <translation>Die Schranken von „%1“ übersteigen die erlaubten 100.000 Bediener je Station.</translation>
    </message>
    <message>
      <source>The budget must be 0 or more.</source>
      <translation>Das Budget muss mindestens 0 sein.</translation>
    </message>
    <message>
      <source>The budget of %1 is too small: the stations need at least %2 to be stable and within their bounds.</source>
      <translation>Das Budget von %1 ist zu klein: Die Stationen brauchen mindestens %2, um stabil und in ihren Schranken zu bleiben.</translation>
    </message>
    <message>
      <source>The calendar has no working day. Choose at least one.</source>
      <translation>Der Kalender hat keinen Arbeitstag. Wählen Sie mindestens einen.</translation>
    </message>
    <message>
      <source>The calendar has no working hours. Enter some, such as 08:00-16:00.</source>
      <translation>Der Kalender hat keine Arbeitszeiten. Geben Sie welche ein, etwa 08:00-16:00.</translation>
    </message>
    <message>
      <source>The cap is %1. Enter a whole number of projects from 1 to 1,000,000, or remove it.</source>
      <translation>Die Obergrenze ist %1. Geben Sie eine ganze Zahl von 1 bis 1.000.000 Projekten ein, oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>The cap of %1 cannot keep up: about %2 projects get through in a unit of time, and %3 arrive</source>
      <translation>Die Obergrenze von %1 kommt nicht nach: In einer Zeiteinheit kommen etwa %2 Projekte durch, und %3 treffen ein</translation>
    </message>
    <message>
      <source>The cap of %1 hardly keeps up with %3 arrivals in a unit of time</source>
      <translation>Die Obergrenze von %1 kommt bei %3 Ankünften je Zeiteinheit kaum nach</translation>
    </message>
    <message>
      <source>The cap of %1 only just keeps up</source>
      <translation>Die Obergrenze von %1 kommt nur knapp nach</translation>
    </message>
    <message>
      <source>The chain cannot optimise teams. Plan on the real queues.</source>
      <translation>Die Kette kann Teams nicht optimieren. Planen Sie mit den wirklichen Warteschlangen.</translation>
    </message>
    <message>
      <source>The chain has more than %1 states, too many to list.</source>
      <translation>Die Kette hat mehr als %1 Zustände, zu viele zum Auflisten.</translation>
    </message>
    <message>
      <source>The chain has more than %1 states, too many to solve. Use the sampled method.</source>
      <translation>Die Kette hat mehr als %1 Zustände, zu viele zum Lösen. Verwenden Sie die Stichprobenmethode.</translation>
    </message>
    <message>
      <source>The chain takes each activity once, at the whole load of its team, and leaves out: %1. The real queues would answer better.</source>
      <translation>Die Kette nimmt jeden Vorgang einmal, bei der ganzen Auslastung seines Teams, und lässt aus: %1. Die wirklichen Warteschlangen geben eine bessere Antwort.</translation>
    </message>
    <message>
      <source>The chain takes every work time as exponential, so it ignores the cv at %1 of the stations. The real queues use it, and would answer better.</source>
      <translation>Die Kette nimmt jede Bearbeitungszeit als exponentiell an und übergeht daher den cv an %1 der Stationen. Die wirklichen Warteschlangen verwenden ihn und gäben eine bessere Antwort.</translation>
    </message>
    <message>
      <source>The chance of rework at “%1” is %2. Enter a share from 0 to below 1, such as 0.15.</source>
      <translation>Die Wahrscheinlichkeit der Nacharbeit bei „%1“ ist %2. Geben Sie einen Anteil von 0 bis unter 1 ein, etwa 0,15.</translation>
    </message>
    <message>
      <source>The chance of “%1” is %2. Enter a share from 0 to 1, such as 0.6.</source>
      <translation>Die Wahrscheinlichkeit von „%1“ ist %2. Geben Sie einen Anteil von 0 bis 1 ein, etwa 0,6.</translation>
    </message>
    <message>
      <source>The change cost of “%1” must be 0 or more.</source>
      <translation>Die Änderungskosten von „%1“ müssen mindestens 0 sein.</translation>
    </message>
    <message>
      <source>The change goal is not pursued, because no baseline is pinned.</source>
      <translation>Das Ziel für die Änderungskosten wird nicht verfolgt, weil kein Basisplan festgehalten ist.</translation>
    </message>
    <message>
      <source>The computation failed: %1.</source>
      <translation>Die Berechnung ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
      <source>The cost of change needs a pinned baseline.</source>
      <translation>Änderungskosten setzen einen festgehaltenen Basisplan voraus.</translation>
    </message>
    <message>
      <source>The cost of “%1”</source>
      <translation>Die Kosten von „%1“</translation>
    </message>
    <message>
      <source>The cost of “%1” falls as x grows. Check the formula.</source>
      <translation>Die Kosten von „%1“ sinken mit wachsendem x. Prüfen Sie die Formel.</translation>
    </message>
    <message>
      <source>The cost of “%1” has no value at x = %2. Change the formula or the allocation.</source>
      <translation>Die Kosten von „%1“ haben bei x = %2 keinen Wert. Ändern Sie die Formel oder die Zuteilung.</translation>
    </message>
    <message>
      <source>The cost of “%1” has no value at x = %2. Mend the formula or the bounds.</source>
      <translation>Die Kosten von „%1“ haben bei x = %2 keinen Wert. Korrigieren Sie die Formel oder die Schranken.</translation>
    </message>
    <message>
      <source>The cost of “%1” has no value in part of its bounds. Check the formula.</source>
      <translation>Die Kosten von „%1“ haben in einem Teil der Schranken keinen Wert. Prüfen Sie die Formel.</translation>
    </message>
    <message>
      <source>The cost of “%1” uses x, but a wait has no servers. Enter a fixed cost.</source>
      <translation>Die Kosten von „%1“ verwenden x, aber eine Liegezeit hat keine Bediener. Geben Sie feste Kosten ein.</translation>
    </message>
    <message>
      <source>The cost of “%1” uses x, but its servers are its team's. Enter a fixed cost, and give the team the cost of its servers.</source>
      <translation>Die Kosten von „%1“ verwenden x, aber die Bediener gehören dem Team. Geben Sie feste Kosten ein, und tragen Sie die Kosten der Bediener beim Team ein.</translation>
    </message>
    <message>
      <source>The cv of the arrivals must be from 0 to 100.</source>
      <translation>Der cv der Ankünfte muss zwischen 0 und 100 liegen.</translation>
    </message>
    <message>
      <source>The cv of “%1” must be from 0 to 100.</source>
      <translation>Der cv von „%1“ muss zwischen 0 und 100 liegen.</translation>
    </message>
    <message>
      <source>The dates are in several time zones, and are all put on UTC.</source>
      <translation>Die Daten liegen in mehreren Zeitzonen und werden alle auf UTC umgerechnet.</translation>
    </message>
    <message>
      <source>The dates are read with the day first.</source>
      <translation>Die Daten werden mit dem Tag zuerst gelesen.</translation>
    </message>
    <message>
      <source>The dates are read with the month first.</source>
      <translation>Die Daten werden mit dem Monat zuerst gelesen.</translation>
    </message>
    <message>
      <source>The dates have no time of day, so each is read as the start of its day.</source>
      <translation>Die Daten haben keine Uhrzeit; jedes wird als Beginn seines Tages gelesen.</translation>
    </message>
    <message>
      <source>The dates may have the day or the month first, and none tells which. Choose the order of the dates.</source>
      <translation>Die Daten können mit dem Tag oder dem Monat beginnen, und keines verrät es. Wählen Sie die Reihenfolge im Datum.</translation>
    </message>
    <message>
      <source>The dates seem to begin with a year of two digits. Save them with four, as in 2026-12-31.</source>
      <translation>Die Daten scheinen mit einem zweistelligen Jahr zu beginnen. Speichern Sie sie vierstellig, wie in 2026-12-31.</translation>
    </message>
    <message>
      <source>The day on which a task ends counts as one of its days.</source>
      <translation>Der Tag, an dem ein Vorgang endet, zählt zu seinen Tagen.</translation>
    </message>
    <message>
      <source>The deadline is %1. It must be above 0.</source>
      <translation>Die Frist ist %1. Sie muss über 0 liegen.</translation>
    </message>
    <message>
      <source>The deadline is set to %1, which about 9 projects in 10 meet. The goals ask for the cost of lean staffing and the times of ample staffing.</source>
      <translation>Die Frist ist auf %1 gesetzt; das schaffen etwa 9 von 10 Projekten. Die Ziele verlangen die Kosten einer knappen und die Zeiten einer reichlichen Besetzung.</translation>
    </message>
    <message>
      <source>The deadline lies beyond the horizon, so the on-time probability is read at the horizon.</source>
      <translation>Die Frist liegt hinter dem Horizont, daher wird die Termintreue am Horizont abgelesen.</translation>
    </message>
    <message>
      <source>The deadline of the kind “%1” must be above 0.</source>
      <translation>Die Frist der Art „%1“ muss über 0 liegen.</translation>
    </message>
    <message>
      <source>The due date is left out: it allows for no waiting at stations.</source>
      <translation>Der Fälligkeitstermin entfällt: Er rechnet nicht mit Wartezeiten an den Stationen.</translation>
    </message>
    <message>
      <source>The dummy start and end are left out.</source>
      <translation>Die Scheinvorgänge für Start und Ende entfallen.</translation>
    </message>
    <message>
      <source>The durations name no unit, and are taken to be in that of the lag “%1”.</source>
      <translation>Die Dauern nennen keine Einheit; angenommen wird die des Zeitabstands „%1“.</translation>
    </message>
    <message>
      <source>The encoding “%1” is unknown. Save the file as UTF-8.</source>
      <translation>Die Kodierung „%1“ ist unbekannt. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <source>The extension of “%1” must be one of %2.</source>
      <translation>Die Endung von „%1“ muss eine von diesen sein: %2.</translation>
    </message>
    <message>
      <source>The file does not say how much its fixed durations vary, so they get a cv of %1. That is the standard deviation over the mean: 0 is always the same, and 1 is exponential.</source>
      <translation>Die Datei sagt nicht, wie stark ihre festen Dauern streuen, daher erhalten sie den Variationskoeffizienten %1. Das ist die Standardabweichung geteilt durch den Mittelwert: 0 ist immer gleich, 1 ist exponentiell.</translation>
    </message>
    <message>
      <source>The file has format version %1, and this DynPERT reads up to version %2. Open it with a newer DynPERT.</source>
      <translation>Die Datei hat Formatversion %1, dieses DynPERT liest bis Version %2. Öffnen Sie sie mit einem neueren DynPERT.</translation>
    </message>
    <message>
      <source>The file has no arrival rate, so %1 is assumed. Give yours with --arrival-rate.</source>
      <translation>Die Datei nennt keine Ankunftsrate, daher wird %1 angenommen. Geben Sie Ihre mit --arrival-rate an.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Die Datei ist leer.</translation>
    </message>
    <message>
      <source>The file is not Unicode, and is read as %1. If names look wrong, choose another encoding.</source>
      <translation>Die Datei ist nicht in Unicode und wird als %1 gelesen. Sehen Namen falsch aus, wählen Sie eine andere Kodierung.</translation>
    </message>
    <message>
      <source>The file's own dates run from %1 to %2. That is %3, or %4 if only Monday to Friday count.</source>
      <translation>Die Termine der Datei reichen vom %1 bis zum %2. Das ergibt %3, oder %4, wenn nur Montag bis Freitag zählen.</translation>
    </message>
    <message>
      <source>The hard limit on the change cost</source>
      <translation>Die feste Grenze für die Änderungskosten</translation>
    </message>
    <message>
      <source>The hard limit on the cost</source>
      <translation>Die feste Grenze für die Kosten</translation>
    </message>
    <message>
      <source>The hard limit on the mean time</source>
      <translation>Die feste Grenze für die mittlere Dauer</translation>
    </message>
    <message>
      <source>The hard limit on the on-time probability</source>
      <translation>Die feste Grenze für die Termintreue</translation>
    </message>
    <message>
      <source>The hard limit on the variance</source>
      <translation>Die feste Grenze für die Varianz</translation>
    </message>
    <message>
      <source>The horizon of %1 cuts off a probability of %2, which the mean and the variance leave out. Lengthen the horizon.</source>
      <translation>Der Horizont von %1 schneidet eine Wahrscheinlichkeit von %2 ab, die in Mittelwert und Varianz fehlt. Verlängern Sie den Horizont.</translation>
    </message>
    <message>
      <source>The kind “%1” needs an id that no other kind has.</source>
      <translation>Die Art „%1“ braucht eine ID, die keine andere Art hat.</translation>
    </message>
    <message>
      <source>The least load is %1. It must be a share from 0 to below 1, such as 0.3.</source>
      <translation>Die Mindestauslastung ist %1. Sie muss ein Anteil von 0 bis unter 1 sein, etwa 0,3.</translation>
    </message>
    <message>
      <source>The links form a cycle: %1. Remove one of them.</source>
      <translation>Die Verknüpfungen bilden einen Zyklus: %1. Entfernen Sie eine davon.</translation>
    </message>
    <message>
      <source>The load of “%1” is at most %2, below the least load of %3 that the optimiser must keep. Lower the least load.</source>
      <translation>Die Auslastung von „%1“ ist höchstens %2 und liegt unter der Mindestauslastung von %3, die der Optimierer einhalten muss. Senken Sie die Mindestauslastung.</translation>
    </message>
    <message>
      <source>The longest path as read takes %1, without any queueing.</source>
      <translation>Der längste Weg dauert wie gelesen %1, ohne jedes Anstehen.</translation>
    </message>
    <message>
      <source>The maximum of “%1” must be 0 or more.</source>
      <translation>Das Maximum von „%1“ muss mindestens 0 sein.</translation>
    </message>
    <message>
      <source>The mean time of “%1”</source>
      <translation>Die mittlere Dauer von „%1“</translation>
    </message>
    <message>
      <source>The mean time of “%1” has no value at x = %2. Change the formula or the allocation.</source>
      <translation>Die mittlere Dauer von „%1“ hat bei x = %2 keinen Wert. Ändern Sie die Formel oder die Zuteilung.</translation>
    </message>
    <message>
      <source>The mean time of “%1” has no value. Look for a division by 0, or the root or logarithm of a number below 0.</source>
      <translation>Die mittlere Dauer von „%1“ hat keinen Wert. Suchen Sie nach einer Division durch 0 oder der Wurzel oder dem Logarithmus einer negativen Zahl.</translation>
    </message>
    <message>
      <source>The mean time of “%1” is %2 at x = %3. Change the formula or the allocation, so that it is above 0.</source>
      <translation>Die mittlere Dauer von „%1“ ist %2 bei x = %3. Ändern Sie Formel oder Zuteilung, sodass sie über 0 liegt.</translation>
    </message>
    <message>
      <source>The mean time of “%1” is %2, too extreme to compute with. Choose another unit of time.</source>
      <translation>Die mittlere Dauer von „%1“ ist %2, zu extrem zum Rechnen. Wählen Sie eine andere Zeiteinheit.</translation>
    </message>
    <message>
      <source>The mean time of “%1” is %2. Enter a time above 0, or 0 for a milestone.</source>
      <translation>Die mittlere Dauer von „%1“ ist %2. Geben Sie eine Zeit über 0 ein, oder 0 für einen Meilenstein.</translation>
    </message>
    <message>
      <source>The mean time of “%1” reaches 0 within its bounds. Lower the maximum.</source>
      <translation>Die mittlere Dauer von „%1“ erreicht innerhalb der Schranken 0. Senken Sie das Maximum.</translation>
    </message>
    <message>
      <source>The mean time of “%1” rises as x grows. Check the formula.</source>
      <translation>Die mittlere Dauer von „%1“ steigt mit wachsendem x. Prüfen Sie die Formel.</translation>
    </message>
    <message>
      <source>The mean time of “%1” uses x, but x is the number of servers. Enter a fixed time, or switch to the speed mode.</source>
      <translation>Die mittlere Dauer von „%1“ verwendet x, aber x ist die Zahl der Bediener. Geben Sie eine feste Zeit ein, oder wechseln Sie in den Tempo-Modus.</translation>
    </message>
    <message>
      <source>The minimum of “%1” must be 0 or more.</source>
      <translation>Das Minimum von „%1“ muss mindestens 0 sein.</translation>
    </message>
    <message>
      <source>The model agrees with the records: %1. With %2 projects, a difference of that size can be chance.</source>
      <translation>Das Modell passt zu den Istdaten: %1. Bei %2 Projekten kann ein Unterschied dieser Größe Zufall sein.</translation>
    </message>
    <message>
      <source>The model differs from the records: %1. With %2 projects, that is too much to be chance.</source>
      <translation>Das Modell weicht von den Istdaten ab: %1. Bei %2 Projekten ist das zu viel, um Zufall zu sein.</translation>
    </message>
    <message>
      <source>The model has no curve to compare</source>
      <translation>Das Modell hat keine Kurve zum Vergleich</translation>
    </message>
    <message>
      <source>The model's queues fill too slowly for a full warm-up, so its times here may be too short.</source>
      <translation>Die Warteschlangen des Modells füllen sich zu langsam für ein volles Einschwingen; seine Zeiten können hier zu kurz sein.</translation>
    </message>
    <message>
      <source>The network is slow to settle, most of all at “%1”</source>
      <translation>Der Netzplan schwingt langsam ein, vor allem bei „%1“</translation>
    </message>
    <message>
      <source>The on-time goal is %1. It must be a probability from 0 to 1, such as 0.9.</source>
      <translation>Das Ziel für die Termintreue ist %1. Es muss eine Wahrscheinlichkeit von 0 bis 1 sein, etwa 0,9.</translation>
    </message>
    <message>
      <source>The output cannot be written: %1.</source>
      <translation>Die Ausgabe lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
      <source>The picture cannot be saved as PNG. Export it as SVG.</source>
      <translation>Das Bild lässt sich nicht als PNG speichern. Exportieren Sie es als SVG.</translation>
    </message>
    <message>
      <source>The plan has more than the limit of 1,000,000 assignments of resources.</source>
      <translation>Der Plan überschreitet die Grenze von 1.000.000 Ressourcenzuordnungen.</translation>
    </message>
    <message>
      <source>The plan has more than the limit of 1,000,000 links, counting those that summary tasks pass on.</source>
      <translation>Der Plan hat mehr als die erlaubten 1.000.000 Verknüpfungen, die von Sammelvorgängen weitergegebenen eingerechnet.</translation>
    </message>
    <message>
      <source>The plan has more than the limit of 10,000 activities.</source>
      <translation>Der Plan hat mehr als die erlaubten 10.000 Vorgänge.</translation>
    </message>
    <message>
      <source>The printer does not accept the pages.</source>
      <translation>Der Drucker nimmt die Seiten nicht an.</translation>
    </message>
    <message>
      <source>The progress becomes the project under way “%1”. Activities done: %2. In hand: %3.</source>
      <translation>Der Fortschritt wird zum laufenden Projekt „%1“. Erledigte Vorgänge: %2. In Arbeit: %3.</translation>
    </message>
    <message>
      <source>The project has %1 activities, and the limit is 10,000.</source>
      <translation>Das Projekt hat %1 Vorgänge; erlaubt sind 10.000.</translation>
    </message>
    <message>
      <source>The project has %1 kinds, and the limit is 20.</source>
      <translation>Das Projekt hat %1 Arten; die Grenze liegt bei 20.</translation>
    </message>
    <message>
      <source>The project has %1 teams, and the limit is 1,000.</source>
      <translation>Das Projekt hat %1 Teams; die Grenze liegt bei 1.000.</translation>
    </message>
    <message>
      <source>The project has no activities yet. Add one.</source>
      <translation>Das Projekt hat noch keine Vorgänge. Fügen Sie einen hinzu.</translation>
    </message>
    <message>
      <source>The project has no goals, so there is nothing to optimise. Add one.</source>
      <translation>Das Projekt hat keine Ziele, also gibt es nichts zu optimieren. Fügen Sie eines hinzu.</translation>
    </message>
    <message>
      <source>The project “%1” is read, and the file's others are left out.</source>
      <translation>Das Projekt „%1“ wird gelesen, die anderen der Datei entfallen.</translation>
    </message>
    <message>
      <source>The projects under way cannot be taken over</source>
      <translation>Die laufenden Projekte können nicht übernommen werden</translation>
    </message>
    <message>
      <source>The queues do not explain the wait before %1.</source>
      <translation>Die Warteschlangen erklären nicht die Wartezeit vor %1.</translation>
    </message>
    <message>
      <source>The records are those of “%1”. They are not saved with the project.</source>
      <translation>Die Istdaten stammen aus „%1“. Sie werden nicht mit dem Projekt gespeichert.</translation>
    </message>
    <message>
      <source>The records do not tell the kinds apart, so entries that differ by kind are not taken over.</source>
      <translation>Die Istdaten unterscheiden die Arten nicht; Angaben, die von der Art abhängen, werden daher nicht übernommen.</translation>
    </message>
    <message>
      <source>The records go on after today. They are read as they stood today, without their later dates.</source>
      <translation>Die Istdaten reichen über heute hinaus. Sie werden mit dem Stand von heute gelesen, ohne ihre späteren Daten.</translation>
    </message>
    <message>
      <source>The records have %1 projects, and the limit for this network is %2.</source>
      <translation>Die Istdaten haben %1 Projekte, und die Grenze für diesen Netzplan ist %2.</translation>
    </message>
    <message>
      <source>The records have more than the limit of 2,000,000 passes. Leave out the oldest.</source>
      <translation>Die Istdaten haben mehr als die Grenze von 2.000.000 Durchgängen. Lassen Sie die ältesten weg.</translation>
    </message>
    <message>
      <source>The records have no arrivals, so a project's time counts from its first start. Any wait before that is not seen.</source>
      <translation>Die Istdaten haben keine Ankünfte, daher zählt die Zeit eines Projekts ab seinem ersten Beginn. Eine Wartezeit davor ist nicht zu sehen.</translation>
    </message>
    <message>
      <source>The records name more than 10,000 activities. Check which column holds them.</source>
      <translation>Die Istdaten nennen mehr als 10.000 Vorgänge. Prüfen Sie, welche Spalte sie enthält.</translation>
    </message>
    <message>
      <source>The report ends on page %1.</source>
      <translation>Der Bericht endet auf Seite %1.</translation>
    </message>
    <message>
      <source>The resources are read from the column “%1”.</source>
      <translation>Die Ressourcen werden aus der Spalte „%1“ gelesen.</translation>
    </message>
    <message>
      <source>The resources of summary tasks are left out.</source>
      <translation>Die Ressourcen von Sammelvorgängen entfallen.</translation>
    </message>
    <message>
      <source>The rework at “%1” is certain, so no project would ever pass. Enter a chance below 1, such as 0.15.</source>
      <translation>Die Nacharbeit bei „%1“ ist sicher, also käme kein Projekt je durch. Geben Sie eine Wahrscheinlichkeit unter 1 ein, etwa 0,15.</translation>
    </message>
    <message>
      <source>The rework at “%1” starts from “%2”, but no activity has that id. Choose one that comes before it.</source>
      <translation>Die Nacharbeit bei „%1“ beginnt bei „%2“, aber kein Vorgang hat diese ID. Wählen Sie einen, der davor liegt.</translation>
    </message>
    <message>
      <source>The rework at “%1” starts from “%2”, which does not come before it. Rework can only lead back: choose an earlier activity.</source>
      <translation>Die Nacharbeit bei „%1“ beginnt bei „%2“, das nicht davor liegt. Nacharbeit kann nur zurückführen: Wählen Sie einen früheren Vorgang.</translation>
    </message>
    <message>
      <source>The rework loops of “%1” and “%2” cross: they share “%3”, but neither holds the other. Let one start where the other does, or after its end.</source>
      <translation>Die Nacharbeitsschleifen von „%1“ und „%2“ kreuzen sich: Beide enthalten „%3“, aber keine enthält die andere. Lassen Sie eine dort beginnen, wo die andere beginnt, oder nach deren Ende.</translation>
    </message>
    <message>
      <source>The runs reached their limit before the precision that was asked for. Each figure's interval says how far it holds.</source>
      <translation>Die Läufe erreichten ihre Grenze vor der verlangten Genauigkeit. Das Intervall jeder Zahl sagt, wie weit sie gilt.</translation>
    </message>
    <message>
      <source>The search kept the hard limits, but these figures miss one by the error of sampling.</source>
      <translation>Die Suche hat die festen Grenzen eingehalten, aber diese Zahlen verfehlen eine um den Stichprobenfehler.</translation>
    </message>
    <message>
      <source>The share of the kind “%1” must be 0 or more.</source>
      <translation>Der Anteil der Art „%1“ muss 0 oder mehr sein.</translation>
    </message>
    <message>
      <source>The sheet “%1” is read, and the others are left out.</source>
      <translation>Das Blatt „%1“ wird gelesen, die anderen entfallen.</translation>
    </message>
    <message>
      <source>The shop seems to keep working hours, and the project has no calendar. So nights and weekends count as work and as waiting. Give it a working calendar.</source>
      <translation>Der Betrieb scheint feste Arbeitszeiten zu haben, und das Projekt hat keinen Kalender. So zählen Nächte und Wochenenden als Arbeit und als Warten. Geben Sie ihm einen Arbeitskalender.</translation>
    </message>
    <message>
      <source>The stability margin ε must be 0 or more.</source>
      <translation>Die Stabilitätsreserve ε muss mindestens 0 sein.</translation>
    </message>
    <message>
      <source>The table exceeds a limit: 2,000 columns, 2,000,000 cells, or 200,000 characters in a cell.</source>
      <translation>Die Tabelle überschreitet eine Grenze: 2.000 Spalten, 2.000.000 Zellen oder 200.000 Zeichen in einer Zelle.</translation>
    </message>
    <message>
      <source>The table gives each activity by its two events, as an arc. It comes after those that end where it begins.</source>
      <translation>Die Tabelle gibt jeden Vorgang als Pfeil durch seine zwei Ereignisse an. Er folgt auf die, die enden, wo er beginnt.</translation>
    </message>
    <message>
      <source>The table has entries that the Markov chain cannot hold, so the project is on the real queues.</source>
      <translation>Die Tabelle hat Angaben, die die Markow-Kette nicht abbildet, daher nutzt das Projekt die wirklichen Warteschlangen.</translation>
    </message>
    <message>
      <source>The table has more rows or columns than a workbook holds. Export it as CSV.</source>
      <translation>Die Tabelle hat mehr Zeilen oder Spalten, als eine Arbeitsmappe fasst. Exportieren Sie sie als CSV.</translation>
    </message>
    <message>
      <source>The table has no durations, so they are counted from its dates, on the days from Monday to Friday.</source>
      <translation>Die Tabelle hat keine Dauern, daher werden sie aus ihren Terminen gezählt, an den Tagen von Montag bis Freitag.</translation>
    </message>
    <message>
      <source>The table has no durations, so they are counted from its dates. Tasks start or end on weekends, so every day counts.</source>
      <translation>Die Tabelle hat keine Dauern, daher werden sie aus ihren Terminen gezählt. Vorgänge beginnen oder enden an Wochenenden, also zählt jeder Tag.</translation>
    </message>
    <message>
      <source>The table has no ids, so the numbers in links count its activities from 1.</source>
      <translation>Die Tabelle hat keine IDs, daher zählen die Nummern in Verknüpfungen ihre Vorgänge ab 1.</translation>
    </message>
    <message>
      <source>The table names no unit of time. The arrival rate and the deadline are in the unit of its durations.</source>
      <translation>Die Tabelle nennt keine Zeiteinheit. Ankunftsrate und Frist gelten in der Einheit ihrer Dauern.</translation>
    </message>
    <message>
      <source>The team “%1” has no activities, but its cost still counts.</source>
      <translation>Das Team „%1“ hat keine Vorgänge, aber seine Kosten zählen trotzdem.</translation>
    </message>
    <message>
      <source>The team “%1” is overloaded, at %2% (%3)</source>
      <translation>Das Team „%1“ ist mit %2 % überlastet (%3)</translation>
    </message>
    <message>
      <source>The team “%1” needs an id that no other team has.</source>
      <translation>Das Team „%1“ braucht eine ID, die kein anderes Team hat.</translation>
    </message>
    <message>
      <source>The time limit left these figures less precise than usual.</source>
      <translation>Wegen der Zeitgrenze sind diese Werte weniger genau als sonst.</translation>
    </message>
    <message>
      <source>The workbook cannot be packed.</source>
      <translation>Die Arbeitsmappe lässt sich nicht packen.</translation>
    </message>
    <message>
      <source>The workbook has no sheet of states</source>
      <translation>Die Arbeitsmappe hat kein Blatt mit den Zuständen</translation>
    </message>
    <message>
      <source>The workbook has too many cells. Save the activities on their own.</source>
      <translation>Die Arbeitsmappe hat zu viele Zellen. Speichern Sie die Vorgänge für sich.</translation>
    </message>
    <message>
      <source>The workbook is damaged or cut short: it cannot be unpacked.</source>
      <translation>Die Arbeitsmappe ist beschädigt oder unvollständig: Sie lässt sich nicht entpacken.</translation>
    </message>
    <message>
      <source>The workbook is damaged: its part “%1” is missing.</source>
      <translation>Die Arbeitsmappe ist beschädigt: Ihr Teil „%1“ fehlt.</translation>
    </message>
    <message>
      <source>The workbook is damaged: the text of a cell is missing.</source>
      <translation>Die Arbeitsmappe ist beschädigt: Der Text einer Zelle fehlt.</translation>
    </message>
    <message>
      <source>The working day is taken as %1, from the earliest time of day to the latest.</source>
      <translation>Als Arbeitstag gilt %1, von der frühesten Uhrzeit bis zur spätesten.</translation>
    </message>
    <message>
      <source>The working hours must follow each other within one day. Write a night shift in two parts: 00:00-06:00, 22:00-24:00.</source>
      <translation>Die Arbeitszeiten müssen innerhalb eines Tages aufeinander folgen. Schreiben Sie eine Nachtschicht in zwei Teilen: 00:00-06:00, 22:00-24:00.</translation>
    </message>
    <message>
      <source>Their counts and rates are read from the file's table of resources.</source>
      <translation>Ihre Stärken und Sätze werden aus der Ressourcentabelle der Datei gelesen.</translation>
    </message>
    <message>
      <source>There are %1 of them. Export them on their own.</source>
      <translation>Es sind %1. Exportieren Sie sie für sich.</translation>
    </message>
    <message>
      <source>This is not a DynPERT project, which is JSON and starts with “{”.</source>
      <translation>Das ist kein DynPERT-Projekt; ein solches ist JSON und beginnt mit „{“.</translation>
    </message>
    <message>
      <source>This is not a DynPERT project: its “format” is not “dynpert”.</source>
      <translation>Das ist kein DynPERT-Projekt: Sein „format“ ist nicht „dynpert“.</translation>
    </message>
    <message>
      <source>This link is part of a cycle. Delete one of the cycle's links first.</source>
      <translation>Diese Verknüpfung gehört zu einem Zyklus. Löschen Sie zuerst eine seiner Verknüpfungen.</translation>
    </message>
    <message>
      <source>This project is on the Markov chain, whose figures may be far off. It leaves out: %1.</source>
      <translation>Dieses Projekt wird mit der Markow-Kette geplant, deren Zahlen weit danebenliegen können. Sie lässt aus: %1.</translation>
    </message>
    <message>
      <source>This project is on the chain. To use all its entries, give --model queues.</source>
      <translation>Dieses Projekt wird mit der Kette geplant. Mit --model queues zählen alle seine Einträge.</translation>
    </message>
    <message>
      <source>This project is on the chain. To use each activity's cv, give --model queues.</source>
      <translation>Dieses Projekt rechnet mit der Kette. Um den cv jedes Vorgangs zu verwenden, geben Sie --model queues an.</translation>
    </message>
    <message>
      <source>This would close a cycle: “%1” already comes before “%2”.</source>
      <translation>Das würde einen Zyklus schließen: „%1“ kommt schon vor „%2“.</translation>
    </message>
    <message>
      <source>Three estimates give the mean (a + 4m + b)/6, and the spread (b − a)/6 for the simulation.</source>
      <translation>Drei Schätzungen ergeben den Mittelwert (a + 4m + b)/6 und die Streuung (b − a)/6 für die Simulation.</translation>
    </message>
    <message>
      <source>Times are in days, as are durations that name no unit.</source>
      <translation>Die Zeiten sind in Tagen angegeben, auch Dauern ohne Einheit.</translation>
    </message>
    <message>
      <source>Times are in hours, as are durations that name no unit.</source>
      <translation>Die Zeiten sind in Stunden angegeben, auch Dauern ohne Einheit.</translation>
    </message>
    <message>
      <source>Times are in minutes, as are durations that name no unit.</source>
      <translation>Die Zeiten sind in Minuten angegeben, auch Dauern ohne Einheit.</translation>
    </message>
    <message>
      <source>Times are in months, as are durations that name no unit.</source>
      <translation>Die Zeiten sind in Monaten angegeben, auch Dauern ohne Einheit.</translation>
    </message>
    <message>
      <source>Times are in weeks, as are durations that name no unit.</source>
      <translation>Die Zeiten sind in Wochen angegeben, auch Dauern ohne Einheit.</translation>
    </message>
    <message>
      <source>Times are in years, as are durations that name no unit.</source>
      <translation>Die Zeiten sind in Jahren angegeben, auch Dauern ohne Einheit.</translation>
    </message>
    <message>
      <source>Times are in “%1”, as the table writes them.</source>
      <translation>Zeiten sind in „%1“, wie die Tabelle sie schreibt.</translation>
    </message>
    <message>
      <source>Two activities have the id “%1”. Give each its own.</source>
      <translation>Zwei Vorgänge haben die ID „%1“. Geben Sie jedem eine eigene.</translation>
    </message>
    <message>
      <source>Two tasks have the id “%1”.</source>
      <translation>Zwei Vorgänge haben die ID „%1“.</translation>
    </message>
    <message>
      <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
      <translation>Entpackt ist die Arbeitsmappe größer als die Grenze von %1 MB.</translation>
    </message>
    <message>
      <source>Use %1 %2</source>
      <translation>%1 %2 einsetzen</translation>
    </message>
    <message>
      <source>Use them for “%1”</source>
      <translation>Für „%1“ verwenden</translation>
    </message>
    <message>
      <source>Use “%1”</source>
      <translation>„%1“ verwenden</translation>
    </message>
    <message>
      <source>Waits, chances, rework and kinds are left out.</source>
      <translation>Liegezeiten, Häufigkeiten, Nacharbeit und Arten entfallen.</translation>
    </message>
    <message>
      <source>Where a row has a duration and three estimates, the duration is the mean, and the estimates give the spread for the simulation.</source>
      <translation>Hat eine Zeile eine Dauer und drei Schätzungen, ist die Dauer der Mittelwert, und die Schätzungen ergeben die Streuung für die Simulation.</translation>
    </message>
    <message>
      <source>Where the file has no rate, a server costs 1.</source>
      <translation>Wo die Datei keinen Satz hat, kostet ein Bediener 1.</translation>
    </message>
    <message>
      <source>With --model queues the project would keep %1.</source>
      <translation>Mit --model queues behielte das Projekt %1.</translation>
    </message>
    <message>
      <source>With --model queues, fixed durations get a cv of %1, or that of --cv.</source>
      <translation>Mit --model queues erhalten feste Dauern den Variationskoeffizienten %1 oder den von --cv.</translation>
    </message>
    <message>
      <source>With all the file's links, lags and leads it would take %1.</source>
      <translation>Mit allen Verknüpfungen, Zeitabständen und Überlappungen der Datei dauerte er %1.</translation>
    </message>
    <message>
      <source>With its rework, “%1” is done %2 times in a project, on average, and the limit is 100. Lower the chance of rework.</source>
      <translation>Mit der Nacharbeit wird „%1“ im Mittel %2-mal je Projekt ausgeführt; die Grenze liegt bei 100. Senken Sie die Wahrscheinlichkeit der Nacharbeit.</translation>
    </message>
    <message>
      <source>a backslash in a text must be written twice.</source>
      <translation>ein Backslash in einem Text muss doppelt geschrieben werden.</translation>
    </message>
    <message>
      <source>a bracket is closed that was not opened.</source>
      <translation>eine Klammer wird geschlossen, die nicht geöffnet wurde.</translation>
    </message>
    <message>
      <source>a bracket is not closed. Add “)”.</source>
      <translation>eine Klammer ist nicht geschlossen. Ergänzen Sie „)“.</translation>
    </message>
    <message>
      <source>a cell begins with a quotation mark, and does not end with one.</source>
      <translation>eine Zelle beginnt mit einem Anführungszeichen, endet aber nicht mit einem.</translation>
    </message>
    <message>
      <source>a character is damaged, or in another encoding than the rest. Type it again, and save the file as UTF-8.</source>
      <translation>ein Zeichen ist beschädigt oder anders kodiert als der Rest. Geben Sie es neu ein und speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <source>a comma only separates the values of min and max. Write decimals with a point, as in 1.5.</source>
      <translation>ein Komma trennt nur die Werte von min und max. Schreiben Sie Dezimalzahlen mit Punkt, wie 1.5.</translation>
    </message>
    <message>
      <source>a formula has no “=”. Enter only the value, such as 2*x + 1.</source>
      <translation>eine Formel hat kein „=“. Geben Sie nur den Wert ein, etwa 2*x + 1.</translation>
    </message>
    <message>
      <source>a link has the unknown type %1.</source>
      <translation>eine Verknüpfung hat die unbekannte Art %1.</translation>
    </message>
    <message>
      <source>a number or x is missing before “%1”.</source>
      <translation>vor „%1“ fehlt eine Zahl oder x.</translation>
    </message>
    <message>
      <source>a product with no “*” after “%1” can be read in two ways. Add brackets or “*”.</source>
      <translation>ein Produkt ohne „*“ nach „%1“ ist zweideutig. Ergänzen Sie Klammern oder „*“.</translation>
    </message>
    <message>
      <source>a row of the table %1 is broken.</source>
      <translation>eine Zeile der Tabelle %1 ist beschädigt.</translation>
    </message>
    <message>
      <source>a task has no UID.</source>
      <translation>ein Vorgang hat keine UID.</translation>
    </message>
    <message>
      <source>a task has no id.</source>
      <translation>ein Vorgang hat keine ID.</translation>
    </message>
    <message>
      <source>a value has two signs. Remove one.</source>
      <translation>ein Wert hat zwei Vorzeichen. Entfernen Sie eines.</translation>
    </message>
    <message>
      <source>an earlier activity has the id “%1” too. Give each its own.</source>
      <translation>ein früherer Vorgang hat ebenfalls die ID „%1“. Geben Sie jedem eine eigene.</translation>
    </message>
    <message>
      <source>an earlier kind has the id “%1” too. Give each its own.</source>
      <translation>eine frühere Art hat ebenfalls die ID „%1“. Geben Sie jeder eine eigene.</translation>
    </message>
    <message>
      <source>an earlier team has the id “%1” too. Give each its own.</source>
      <translation>ein früheres Team hat ebenfalls die ID „%1“. Geben Sie jedem eine eigene.</translation>
    </message>
    <message>
      <source>an operator such as “*” is missing before “%1”.</source>
      <translation>vor „%1“ fehlt ein Operator wie „*“.</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>und %1 weitere</translation>
    </message>
    <message>
      <source>column “%1”</source>
      <translation>Spalte „%1“</translation>
    </message>
    <message>
      <source>crew</source>
      <translation>Trupp</translation>
    </message>
    <message>
      <source>crews</source>
      <translation>Trupps</translation>
    </message>
    <message>
      <source>day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <source>days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <source>elements are nested more than %1 deep.</source>
      <translation>Elemente sind mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
      <source>hour</source>
      <translation>Stunde</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <source>how a team's activities compete</source>
      <translation>wie die Vorgänge eines Teams konkurrieren</translation>
    </message>
    <message>
      <source>it cannot be read at “%1”.</source>
      <translation>die Formel ist bei „%1“ nicht lesbar.</translation>
    </message>
    <message>
      <source>it ends before it starts.</source>
      <translation>sie endet, bevor sie anfängt.</translation>
    </message>
    <message>
      <source>it ends where a number or x should follow.</source>
      <translation>die Formel endet, wo eine Zahl oder x folgen müsste.</translation>
    </message>
    <message>
      <source>it has %1 cells, and the header has %2. Put a cell that holds “%3” in quotation marks.</source>
      <translation>sie hat %1 Zellen, die Kopfzeile aber %2. Setzen Sie eine Zelle, die „%3“ enthält, in Anführungszeichen.</translation>
    </message>
    <message>
      <source>it has %1 characters, and the limit is %2.</source>
      <translation>die Formel hat %1 Zeichen; erlaubt sind %2.</translation>
    </message>
    <message>
      <source>it has %1 servers. Enter a whole number from 1 to 100,000.</source>
      <translation>es sind %1 Bediener angegeben. Geben Sie eine ganze Zahl von 1 bis 100.000 ein.</translation>
    </message>
    <message>
      <source>it has no duration. Enter one, or 0 for a milestone.</source>
      <translation>die Dauer fehlt. Geben Sie eine ein, oder 0 für einen Meilenstein.</translation>
    </message>
    <message>
      <source>it has no id. Give it one.</source>
      <translation>die ID fehlt. Vergeben Sie eine.</translation>
    </message>
    <message>
      <source>it has no name. Give it one or, if it is a total, remove it.</source>
      <translation>der Name fehlt. Vergeben Sie einen, oder entfernen Sie die Zeile, falls sie eine Summe ist.</translation>
    </message>
    <message>
      <source>it is a summary task with links, but nothing shows which rows it holds. Indent them, or add a column “Outline level”.</source>
      <translation>sie ist ein Sammelvorgang mit Verknüpfungen, aber nichts zeigt, welche Zeilen er enthält. Rücken Sie diese ein, oder ergänzen Sie eine Spalte „Gliederungsebene“.</translation>
    </message>
    <message>
      <source>it is empty. Enter a number, or a formula in x.</source>
      <translation>die Eingabe ist leer. Geben Sie eine Zahl oder eine Formel in x ein.</translation>
    </message>
    <message>
      <source>it must be an object in { }.</source>
      <translation>er muss ein Objekt in { } sein.</translation>
    </message>
    <message>
      <source>it needs %1 %3, or a shorter mean time, at an arrival rate of %2.</source>
      <translation>nötig sind %1 %3 oder eine kürzere mittlere Dauer, bei einer Ankunftsrate von %2.</translation>
    </message>
    <message>
      <source>it needs all three of the optimistic, most likely and pessimistic times.</source>
      <translation>es braucht alle drei Zeiten: die optimistische, die wahrscheinlichste und die pessimistische.</translation>
    </message>
    <message>
      <source>it needs an allocation of at least %1 at an arrival rate of %2.</source>
      <translation>nötig ist eine Zuteilung von mindestens %1 bei einer Ankunftsrate von %2.</translation>
    </message>
    <message>
      <source>it needs at least %1 %4 at an arrival rate of %2.</source>
      <translation>nötig sind mindestens %1 %4, bei einer Ankunftsrate von %2.</translation>
    </message>
    <message>
      <source>it needs at least %1 %4 to keep the stability margin ε = %3 at an arrival rate of %2.</source>
      <translation>nötig sind mindestens %1 %4, um bei einer Ankunftsrate von %2 die Stabilitätsreserve ε = %3 zu halten.</translation>
    </message>
    <message>
      <source>it needs the two events that it leads from and to, as in 1-2.</source>
      <translation>sie braucht die zwei Ereignisse, zwischen denen sie verläuft, wie in 1-2.</translation>
    </message>
    <message>
      <source>its %1 is %2 against 0</source>
      <translation>sein %1 ist %2 gegenüber 0</translation>
    </message>
    <message>
      <source>its %1 is %2% longer</source>
      <translation>sein %1 ist %2 % länger</translation>
    </message>
    <message>
      <source>its %1 is %2% shorter</source>
      <translation>sein %1 ist %2 % kürzer</translation>
    </message>
    <message>
      <source>its %1 is within 1%</source>
      <translation>sein %1 liegt innerhalb von 1 %</translation>
    </message>
    <message>
      <source>its age is %1. It must be 0 or more.</source>
      <translation>sein Alter ist %1. Es muss 0 oder mehr sein.</translation>
    </message>
    <message>
      <source>its minimum is above its maximum.</source>
      <translation>das Minimum liegt über dem Maximum.</translation>
    </message>
    <message>
      <source>its servers and its allocation differ. Use one of the two columns.</source>
      <translation>Bediener und Zuteilung weichen voneinander ab. Verwenden Sie nur eine der beiden Spalten.</translation>
    </message>
    <message>
      <source>its unit is “%1”, which is no unit of time such as h, days or weeks.</source>
      <translation>ihre Einheit ist „%1“, und das ist keine Zeiteinheit wie h, Tage oder Wochen.</translation>
    </message>
    <message>
      <source>job %1 does not list as many successors as it says.</source>
      <translation>Job %1 führt nicht so viele Nachfolger auf, wie er angibt.</translation>
    </message>
    <message>
      <source>job %1 has more or fewer numbers than job 1.</source>
      <translation>Job %1 hat mehr oder weniger Zahlen als Job 1.</translation>
    </message>
    <message>
      <source>job %1 has the successor %2, but the jobs are 1 to %3.</source>
      <translation>Job %1 hat den Nachfolger %2, aber die Jobs reichen von 1 bis %3.</translation>
    </message>
    <message>
      <source>job %1 stands where job %2 should.</source>
      <translation>Job %1 steht, wo Job %2 stehen müsste.</translation>
    </message>
    <message>
      <source>links are given by number, but the table has no ids, and its empty rows or headings may or may not count. Add a column “ID”.</source>
      <translation>Verknüpfungen sind als Nummern angegeben, aber die Tabelle hat keine IDs, und es ist unklar, ob Leerzeilen und Überschriften mitzählen. Ergänzen Sie eine Spalte „ID“.</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>Maschine</translation>
    </message>
    <message>
      <source>machines</source>
      <translation>Maschinen</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>minute</source>
      <translation>Minute</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <source>month</source>
      <translation>Monat</translation>
    </message>
    <message>
      <source>months</source>
      <translation>Monate</translation>
    </message>
    <message>
      <source>no activity has the id or name “%1”.</source>
      <translation>kein Vorgang hat die ID oder den Namen „%1“.</translation>
    </message>
    <message>
      <source>no activity has the id or name “%1”. Did you mean “%2”?</source>
      <translation>kein Vorgang hat die ID oder den Namen „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
      <source>no activity has the id “%1”. Correct it, or remove it.</source>
      <translation>kein Vorgang hat die ID „%1“. Berichtigen oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>no activity has the id “%1”. If a spreadsheet made a number of a list, separate the ids with “;”.</source>
      <translation>kein Vorgang hat die ID „%1“. Falls die Tabellenkalkulation aus einer Liste eine Zahl gemacht hat, trennen Sie die IDs mit „;“.</translation>
    </message>
    <message>
      <source>no activity has the id “%1”. The one of that name has the id “%2”.</source>
      <translation>kein Vorgang hat die ID „%1“. Der mit diesem Namen hat die ID „%2“.</translation>
    </message>
    <message>
      <source>no allocation keeps %1 along with the other constraints. The closest found has %2. Loosen the limit, or give the goal a weight.</source>
      <translation>keine Zuteilung hält %1 zusammen mit den übrigen Bedingungen ein. Die nächste gefundene hat %2. Lockern Sie die Grenze, oder geben Sie dem Ziel ein Gewicht.</translation>
    </message>
    <message>
      <source>no allocation was found that keeps %1 along with the other constraints. The closest has %2. Loosen the limit, or give the goal a weight.</source>
      <translation>es wurde keine Zuteilung gefunden, die %1 zusammen mit den übrigen Bedingungen einhält. Die nächste hat %2. Lockern Sie die Grenze, oder geben Sie dem Ziel ein Gewicht.</translation>
    </message>
    <message>
      <source>no allocation was found that surely keeps %1. The closest has %2 ± %3. Loosen the limit a little, or give the goal a weight.</source>
      <translation>es wurde keine Zuteilung gefunden, die %1 sicher einhält. Die nächste hat %2 ± %3. Lockern Sie die Grenze ein wenig, oder geben Sie dem Ziel ein Gewicht.</translation>
    </message>
    <message>
      <source>no column holds the activities, and its title names none. Say which column holds them, or use titles such as “Repair start”.</source>
      <translation>keine Spalte enthält die Vorgänge, und ihr Titel nennt keinen. Geben Sie an, welche Spalte sie enthält, oder verwenden Sie Titel wie „Reparatur Beginn“.</translation>
    </message>
    <message>
      <source>no column holds the durations. Name one “Duration”, or say which it is.</source>
      <translation>keine Spalte enthält die Dauern. Nennen Sie eine „Dauer“, oder geben Sie an, welche es ist.</translation>
    </message>
    <message>
      <source>no comma may follow the last entry. Remove it.</source>
      <translation>auf den letzten Eintrag darf kein Komma folgen. Entfernen Sie es.</translation>
    </message>
    <message>
      <source>no kind has the id “%1”. Add it, or choose another.</source>
      <translation>keine Art hat die ID „%1“. Legen Sie sie an, oder wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>people</source>
      <translation>Personen</translation>
    </message>
    <message>
      <source>period</source>
      <translation>Periode</translation>
    </message>
    <message>
      <source>periods</source>
      <translation>Perioden</translation>
    </message>
    <message>
      <source>person</source>
      <translation>Person</translation>
    </message>
    <message>
      <source>server</source>
      <translation>Bediener</translation>
    </message>
    <message>
      <source>servers</source>
      <translation>Bediener</translation>
    </message>
    <message>
      <source>servers can be unlimited only where durations are formulas in x. Enter a count, or leave the cell empty.</source>
      <translation>unbegrenzte Bediener gibt es nur, wenn die Dauern Formeln in x sind. Geben Sie eine Anzahl ein, oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
      <source>the JSON is broken here or just before. Look for a missing or extra comma, quote or bracket, a decimal comma, or a comment.</source>
      <translation>das JSON ist hier oder kurz davor fehlerhaft. Suchen Sie nach fehlenden oder überzähligen Kommas, Anführungszeichen oder Klammern, einem Dezimalkomma oder einem Kommentar.</translation>
    </message>
    <message>
      <source>the XML is broken. %1</source>
      <translation>das XML ist fehlerhaft. %1</translation>
    </message>
    <message>
      <source>the XML stops before its end. The file is cut short.</source>
      <translation>das XML bricht vor seinem Ende ab. Die Datei ist unvollständig.</translation>
    </message>
    <message>
      <source>the activity is linked to itself.</source>
      <translation>der Vorgang ist mit sich selbst verknüpft.</translation>
    </message>
    <message>
      <source>the activity is missing.</source>
      <translation>der Vorgang fehlt.</translation>
    </message>
    <message>
      <source>the brackets are nested too deeply.</source>
      <translation>die Klammern sind zu tief verschachtelt.</translation>
    </message>
    <message>
      <source>the cap</source>
      <translation>die Obergrenze</translation>
    </message>
    <message>
      <source>the cell has no value, only “%1”. Mend it, and save the workbook again.</source>
      <translation>die Zelle hat keinen Wert, nur „%1“. Korrigieren Sie sie und speichern Sie die Arbeitsmappe erneut.</translation>
    </message>
    <message>
      <source>the cell holds a date or a time of day. Spreadsheets make one of “1/5” or “1-2”: format the cell as text, and type it again.</source>
      <translation>die Zelle enthält ein Datum oder eine Uhrzeit. Tabellenkalkulationen machen das aus „1/5“ oder „1-2“: Formatieren Sie die Zelle als Text und geben Sie den Wert neu ein.</translation>
    </message>
    <message>
      <source>the cv of the arrivals</source>
      <translation>den cv der Ankünfte</translation>
    </message>
    <message>
      <source>the duration “%1” is not written like PT8H0M0S or P2D.</source>
      <translation>die Dauer „%1“ ist nicht wie PT8H0M0S oder P2D geschrieben.</translation>
    </message>
    <message>
      <source>the file ends too early. It may have been cut off.</source>
      <translation>die Datei endet zu früh. Vielleicht wurde sie abgeschnitten.</translation>
    </message>
    <message>
      <source>the file stops before its last activity. It is cut short.</source>
      <translation>die Datei endet vor ihrem letzten Vorgang. Sie ist unvollständig.</translation>
    </message>
    <message>
      <source>the id “%1” is that of row %2 too. Give each its own.</source>
      <translation>die ID „%1“ steht auch in Zeile %2. Geben Sie jeder Zeile eine eigene.</translation>
    </message>
    <message>
      <source>the key “%1” is given twice. Remove one.</source>
      <translation>der Schlüssel „%1“ kommt zweimal vor. Entfernen Sie einen.</translation>
    </message>
    <message>
      <source>the key “%1” is unknown, and is kept but not used. Did you mean “%2”?</source>
      <translation>der Schlüssel „%1“ ist unbekannt; er bleibt erhalten, wird aber nicht verwendet. Meinten Sie „%2“?</translation>
    </message>
    <message>
      <source>the key “%1” is unknown, and is kept but not used. The known ones are: %2.</source>
      <translation>der Schlüssel „%1“ ist unbekannt; er bleibt erhalten, wird aber nicht verwendet. Bekannt sind: %2.</translation>
    </message>
    <message>
      <source>the kind “%1” is there twice. Join its entries.</source>
      <translation>die Art „%1“ kommt zweimal vor. Führen Sie ihre Einträge zusammen.</translation>
    </message>
    <message>
      <source>the kinds</source>
      <translation>die Arten</translation>
    </message>
    <message>
      <source>the lags as waits</source>
      <translation>die Zeitabstände als Liegezeiten</translation>
    </message>
    <message>
      <source>the line outside keeps growing. Raise the cap to %1 or more, or add %2.</source>
      <translation>die Schlange davor wächst ständig. Erhöhen Sie die Obergrenze auf mindestens %1, oder fügen Sie %2 hinzu.</translation>
    </message>
    <message>
      <source>the line outside keeps growing. Remove the cap, or add %2.</source>
      <translation>die Schlange davor wächst ständig. Entfernen Sie die Obergrenze, oder fügen Sie %2 hinzu.</translation>
    </message>
    <message>
      <source>the optimistic, most likely and pessimistic times are %1, %2 and %3. Put them in rising order.</source>
      <translation>die optimistische, wahrscheinlichste und pessimistische Zeit sind %1, %2 und %3. Ordnen Sie sie aufsteigend.</translation>
    </message>
    <message>
      <source>the outline level “%1” is not a number from 0 to 1,000.</source>
      <translation>die Gliederungsebene „%1“ ist keine Zahl von 0 bis 1.000.</translation>
    </message>
    <message>
      <source>the progress as a project under way</source>
      <translation>den Fortschritt als laufendes Projekt</translation>
    </message>
    <message>
      <source>the project is missing.</source>
      <translation>das Projekt fehlt.</translation>
    </message>
    <message>
      <source>the queues take longer to fill than can be simulated, so the real times may be longer than the simulated ones.</source>
      <translation>die Warteschlangen füllen sich langsamer, als sich simulieren lässt; die wirklichen Zeiten können daher länger sein als die simulierten.</translation>
    </message>
    <message>
      <source>the resources as teams</source>
      <translation>die Ressourcen als Teams</translation>
    </message>
    <message>
      <source>the rule</source>
      <translation>die Regel</translation>
    </message>
    <message>
      <source>the simulation ended short of ±%1%, at ±%2% on the mean and ±%3 points on time.</source>
      <translation>die Simulation endete vor ±%1 %, bei ±%2 % im Mittelwert und ±%3 Punkten in der Termintreue.</translation>
    </message>
    <message>
      <source>the skipping of activities</source>
      <translation>das Überspringen von Vorgängen</translation>
    </message>
    <message>
      <source>the text is not Unicode, and its code page cannot be told. Save the file as UTF-8.</source>
      <translation>der Text ist nicht in Unicode, und seine Codepage ist nicht erkennbar. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <source>the time in rework</source>
      <translation>die Zeit in Nacharbeit</translation>
    </message>
    <message>
      <source>the time ran out before an allocation was found that surely keeps %1. The closest has %2. Allow more time, loosen the limit, or give the goal a weight.</source>
      <translation>die Zeit lief ab, bevor eine Zuteilung gefunden war, die %1 sicher einhält. Die nächste hat %2. Geben Sie mehr Zeit, lockern Sie die Grenze, oder geben Sie dem Ziel ein Gewicht.</translation>
    </message>
    <message>
      <source>the time spent on “%1” must be 0 or more.</source>
      <translation>die bisherige Zeit an „%1“ muss 0 oder mehr sein.</translation>
    </message>
    <message>
      <source>the title must be like “For kind light: mean time”, and end in mean time, cv or chance.</source>
      <translation>der Titel muss wie „For kind light: mean time“ lauten und auf mean time, cv oder chance enden.</translation>
    </message>
    <message>
      <source>the waits, chances, rework and kinds</source>
      <translation>die Liegezeiten, Häufigkeiten, Nacharbeit und Arten</translation>
    </message>
    <message>
      <source>there are %1 activities, and the limit is 10,000.</source>
      <translation>es sind %1 Vorgänge; erlaubt sind 10.000.</translation>
    </message>
    <message>
      <source>there are %1 kinds, and the limit is 20.</source>
      <translation>es gibt %1 Arten; die Grenze liegt bei 20.</translation>
    </message>
    <message>
      <source>there are %1 teams, and the limit is 1,000.</source>
      <translation>es gibt %1 Teams; die Grenze liegt bei 1.000.</translation>
    </message>
    <message>
      <source>there is more than the %1 jobs that the file announces.</source>
      <translation>es folgt mehr als die %1 Jobs, die die Datei ankündigt.</translation>
    </message>
    <message>
      <source>there is no such day. Check the order of day and month.</source>
      <translation>diesen Tag gibt es nicht. Prüfen Sie die Reihenfolge von Tag und Monat.</translation>
    </message>
    <message>
      <source>this is not a JSON value. Text and formulas need straight double quotes, and numbers a decimal point.</source>
      <translation>das ist kein JSON-Wert. Text und Formeln brauchen gerade doppelte Anführungszeichen, Zahlen einen Dezimalpunkt.</translation>
    </message>
    <message>
      <source>week</source>
      <translation>Woche</translation>
    </message>
    <message>
      <source>weeks</source>
      <translation>Wochen</translation>
    </message>
    <message>
      <source>year</source>
      <translation>Jahr</translation>
    </message>
    <message>
      <source>years</source>
      <translation>Jahre</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>„%1“</translation>
    </message>
    <message>
      <source>“%1” %2%</source>
      <translation>„%1“ %2 %</translation>
    </message>
    <message>
      <source>“%1” can be minutes or months. Write “min” or “mo”.</source>
      <translation>„%1“ kann Minuten oder Monate meinen. Schreiben Sie „min“ oder „mo“.</translation>
    </message>
    <message>
      <source>“%1” can be read with a decimal mark or as thousands. Choose the table's decimal mark.</source>
      <translation>„%1“ lässt sich mit Dezimal- oder Tausendertrennzeichen lesen. Wählen Sie das Dezimalzeichen der Tabelle.</translation>
    </message>
    <message>
      <source>“%1” can mean several activities. Use an id.</source>
      <translation>„%1“ kann mehrere Vorgänge meinen. Verwenden Sie eine ID.</translation>
    </message>
    <message>
      <source>“%1” cannot be read: %2.</source>
      <translation>„%1“ lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
      <source>“%1” cannot be used. The operators are + - * / ^ and brackets.</source>
      <translation>„%1“ ist nicht erlaubt. Die Operatoren sind + - * / ^ und Klammern.</translation>
    </message>
    <message>
      <source>“%1” cannot be written: %2.</source>
      <translation>„%1“ lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
      <source>“%1” comes after “%2”, but no activity has that id. Add it, or remove the link.</source>
      <translation>„%1“ folgt auf „%2“, aber kein Vorgang hat diese ID. Fügen Sie ihn hinzu, oder entfernen Sie die Verknüpfung.</translation>
    </message>
    <message>
      <source>“%1” comes after “%2”, but no activity has that id. Did you mean “%3”?</source>
      <translation>„%1“ folgt auf „%2“, aber kein Vorgang hat diese ID. Meinten Sie „%3“?</translation>
    </message>
    <message>
      <source>“%1” could keep up with less than %2, but the stability margin ε = %3 rules that out. Lower ε to allow it.</source>
      <translation>„%1“ käme mit weniger als %2 nach, doch die Stabilitätsreserve ε = %3 schließt das aus. Senken Sie ε, um es zuzulassen.</translation>
    </message>
    <message>
      <source>“%1” counts only in a file whose “version” is 2.</source>
      <translation>„%1“ zählt nur in einer Datei, deren „version“ 2 ist.</translation>
    </message>
    <message>
      <source>“%1” has %2 servers. Enter a whole number from 1 to 100,000, or “unlimited”.</source>
      <translation>„%1“ hat %2 Bediener. Geben Sie eine ganze Zahl von 1 bis 100.000 oder „unlimited“ ein.</translation>
    </message>
    <message>
      <source>“%1” has %2 servers. Enter a whole number from 1 to 100,000.</source>
      <translation>„%1“ hat %2 Bediener. Geben Sie eine ganze Zahl von 1 bis 100.000 ein.</translation>
    </message>
    <message>
      <source>“%1” has a load of %2, below the least load of %3 that the optimiser keeps.</source>
      <translation>„%1“ hat eine Auslastung von %2, weniger als die Mindestauslastung von %3, die der Optimierer einhält.</translation>
    </message>
    <message>
      <source>“%1” has a server count for the speed mode, which is not used: here the allocation is the number of servers.</source>
      <translation>„%1“ hat eine Bedienerzahl für den Tempo-Modus, die nicht verwendet wird: Hier ist die Zuteilung die Zahl der Bediener.</translation>
    </message>
    <message>
      <source>“%1” has a spare rate of %2, less than the margin ε = %3 that the optimiser keeps.</source>
      <translation>„%1“ hat eine freie Rate von %2, weniger als die Reserve ε = %3, die der Optimierer einhält.</translation>
    </message>
    <message>
      <source>“%1” has an allocation of %2, above its maximum of %3.</source>
      <translation>„%1“ hat eine Zuteilung von %2, mehr als das Maximum von %3.</translation>
    </message>
    <message>
      <source>“%1” has an allocation of %2, below its minimum of %3.</source>
      <translation>„%1“ hat eine Zuteilung von %2, weniger als das Minimum von %3.</translation>
    </message>
    <message>
      <source>“%1” has entries for the kind “%2”, but no kind has that id. Add it to the kinds, or remove the entries.</source>
      <translation>„%1“ hat Einträge für die Art „%2“, aber keine Art hat diese ID. Fügen Sie sie den Arten hinzu, oder entfernen Sie die Einträge.</translation>
    </message>
    <message>
      <source>“%1” has entries for the kind “%2”, but no kind has that id. Did you mean “%3”?</source>
      <translation>„%1“ hat Einträge für die Art „%2“, aber keine Art hat diese ID. Meinten Sie „%3“?</translation>
    </message>
    <message>
      <source>“%1” has no servers of its own, so its allocation is not used.</source>
      <translation>„%1“ hat keine eigenen Bediener; seine Zuteilung wird daher nicht verwendet.</translation>
    </message>
    <message>
      <source>“%1” has no unit, while other durations have. Add one, or choose the table's unit.</source>
      <translation>„%1“ hat keine Einheit, andere Dauern aber schon. Ergänzen Sie eine, oder wählen Sie die Einheit der Tabelle.</translation>
    </message>
    <message>
      <source>“%1” holds events</source>
      <translation>„%1“ enthält Ereignisse</translation>
    </message>
    <message>
      <source>“%1” holds predecessors</source>
      <translation>„%1“ enthält Vorgänger</translation>
    </message>
    <message>
      <source>“%1” holds successors</source>
      <translation>„%1“ enthält Nachfolger</translation>
    </message>
    <message>
      <source>“%1” holds the durations</source>
      <translation>„%1“ enthält die Dauern</translation>
    </message>
    <message>
      <source>“%1” holds the end dates</source>
      <translation>„%1“ enthält die Endtermine</translation>
    </message>
    <message>
      <source>“%1” holds the ids</source>
      <translation>„%1“ enthält die Kennungen</translation>
    </message>
    <message>
      <source>“%1” holds the most likely times</source>
      <translation>„%1“ enthält die wahrscheinlichsten Dauern</translation>
    </message>
    <message>
      <source>“%1” holds the names</source>
      <translation>„%1“ enthält die Namen</translation>
    </message>
    <message>
      <source>“%1” holds the optimistic times</source>
      <translation>„%1“ enthält die optimistischen Dauern</translation>
    </message>
    <message>
      <source>“%1” holds the outline</source>
      <translation>„%1“ enthält die Gliederung</translation>
    </message>
    <message>
      <source>“%1” holds the pessimistic times</source>
      <translation>„%1“ enthält die pessimistischen Dauern</translation>
    </message>
    <message>
      <source>“%1” holds the start dates</source>
      <translation>„%1“ enthält die Anfangstermine</translation>
    </message>
    <message>
      <source>“%1” holds the types of the links</source>
      <translation>„%1“ enthält die Verknüpfungsarten</translation>
    </message>
    <message>
      <source>“%1” holds the units of time</source>
      <translation>„%1“ enthält die Zeiteinheiten</translation>
    </message>
    <message>
      <source>“%1” in row %2 has the day first, and “%3” in row %4 the month. Write all its dates one way.</source>
      <translation>„%1“ in Zeile %2 beginnt mit dem Tag, und „%3“ in Zeile %4 mit dem Monat. Schreiben Sie alle Daten gleich.</translation>
    </message>
    <message>
      <source>“%1” in row %2 may have the day or the month first, and no other date tells which. Choose the order of the dates.</source>
      <translation>„%1“ in Zeile %2 kann mit dem Tag oder dem Monat beginnen, und kein anderes Datum verrät es. Wählen Sie die Datumsfolge.</translation>
    </message>
    <message>
      <source>“%1” is a folder, not a file.</source>
      <translation>„%1“ ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
      <source>“%1” is a wait, which needs nobody, but it has the team “%2”. Remove one of the two.</source>
      <translation>„%1“ ist eine Liegezeit, die niemanden braucht, hat aber das Team „%2“. Entfernen Sie eines von beiden.</translation>
    </message>
    <message>
      <source>“%1” is already linked to “%2”.</source>
      <translation>„%1“ ist schon mit „%2“ verknüpft.</translation>
    </message>
    <message>
      <source>“%1” is below 0.</source>
      <translation>„%1“ ist kleiner als 0.</translation>
    </message>
    <message>
      <source>“%1” is both done and in hand. Choose one.</source>
      <translation>„%1“ ist zugleich erledigt und in Arbeit. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>“%1” is done by the team “%2”, but no team has that id. Add it to the teams.</source>
      <translation>„%1“ wird vom Team „%2“ erledigt, aber kein Team hat diese ID. Fügen Sie es den Teams hinzu.</translation>
    </message>
    <message>
      <source>“%1” is done by the team “%2”, but no team has that id. Did you mean “%3”?</source>
      <translation>„%1“ wird vom Team „%2“ erledigt, aber kein Team hat diese ID. Meinten Sie „%3“?</translation>
    </message>
    <message>
      <source>“%1” is in another currency than the costs above it.</source>
      <translation>„%1“ ist in einer anderen Währung angegeben als die Kosten darüber.</translation>
    </message>
    <message>
      <source>“%1” is larger than the limit of %2 MB.</source>
      <translation>„%1“ ist größer als die Grenze von %2 MB.</translation>
    </message>
    <message>
      <source>“%1” is missing. Add it.</source>
      <translation>„%1“ fehlt. Ergänzen Sie es.</translation>
    </message>
    <message>
      <source>“%1” is missing. Is “%2” a misspelling of it?</source>
      <translation>„%1“ fehlt. Ist „%2“ ein Tippfehler dafür?</translation>
    </message>
    <message>
      <source>“%1” is named like a file to import, and is not overwritten. Name the project to write, as in plan.dynpert.</source>
      <translation>„%1“ heißt wie eine Importdatei und wird nicht überschrieben. Nennen Sie das zu schreibende Projekt, etwa plan.dynpert.</translation>
    </message>
    <message>
      <source>“%1” is near saturation, at a load of %2%</source>
      <translation>„%1“ ist mit einer Auslastung von %2 % fast gesättigt</translation>
    </message>
    <message>
      <source>“%1” is neither a number nor a formula such as 2*x + 1.</source>
      <translation>„%1“ ist weder eine Zahl noch eine Formel wie 2*x + 1.</translation>
    </message>
    <message>
      <source>“%1” is not a date such as 2026-12-31.</source>
      <translation>„%1“ ist kein Datum wie 2026-12-31.</translation>
    </message>
    <message>
      <source>“%1” is not a date. Write one such as 2026-12-31 14:05.</source>
      <translation>„%1“ ist kein Datum. Schreiben Sie eines wie 2026-12-31 14:05.</translation>
    </message>
    <message>
      <source>“%1” is not a duration such as 5, 5d or 2 weeks.</source>
      <translation>„%1“ ist keine Dauer wie 5, 5d oder 2 Wochen.</translation>
    </message>
    <message>
      <source>“%1” is not a lag such as 2, +2d or -50%.</source>
      <translation>„%1“ ist kein Zeitabstand wie 2, +2d oder -50%.</translation>
    </message>
    <message>
      <source>“%1” is not a number that can be used.</source>
      <translation>„%1“ ist keine verwendbare Zahl.</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
      <source>“%1” is not a time of 0 or more.</source>
      <translation>„%1“ ist keine Zeit von 0 oder mehr.</translation>
    </message>
    <message>
      <source>“%1” is not a time of day.</source>
      <translation>„%1“ ist keine Uhrzeit.</translation>
    </message>
    <message>
      <source>“%1” is overloaded</source>
      <translation>„%1“ ist überlastet</translation>
    </message>
    <message>
      <source>“%1” is read-only.</source>
      <translation>„%1“ ist schreibgeschützt.</translation>
    </message>
    <message>
      <source>“%1” is the project itself, and is not overwritten.</source>
      <translation>„%1“ ist das Projekt selbst und wird nicht überschrieben.</translation>
    </message>
    <message>
      <source>“%1” is the table of records, and is not overwritten.</source>
      <translation>„%1“ ist die Tabelle der Istdaten und wird nicht überschrieben.</translation>
    </message>
    <message>
      <source>“%1” is under way and has no “age”, so it counts as just arrived.</source>
      <translation>„%1“ läuft und hat kein „age“; es gilt daher als eben angekommen.</translation>
    </message>
    <message>
      <source>“%1” is unknown. A formula may use x, exp, log, sqrt, min and max.</source>
      <translation>„%1“ ist unbekannt. Eine Formel darf x, exp, log, sqrt, min und max verwenden.</translation>
    </message>
    <message>
      <source>“%1” is “%2”, but must be one of: %3.</source>
      <translation>„%1“ ist „%2“, muss aber einer dieser Werte sein: %3.</translation>
    </message>
    <message>
      <source>“%1” looks like a range, a date or a negative amount. Enter one number.</source>
      <translation>„%1“ sieht aus wie ein Bereich, ein Datum oder ein negativer Betrag. Geben Sie eine einzelne Zahl ein.</translation>
    </message>
    <message>
      <source>“%1” must be a date such as 2026-12-31, not “%2”.</source>
      <translation>„%1“ muss ein Datum wie 2026-12-31 sein, nicht „%2“.</translation>
    </message>
    <message>
      <source>“%1” must be a list in [ ].</source>
      <translation>„%1“ muss eine Liste in [ ] sein.</translation>
    </message>
    <message>
      <source>“%1” must be a number such as 1.5, not %2.</source>
      <translation>„%1“ muss eine Zahl wie 1.5 sein, nicht %2.</translation>
    </message>
    <message>
      <source>“%1” must be a text or a number, not %2.</source>
      <translation>„%1“ muss ein Text oder eine Zahl sein, nicht %2.</translation>
    </message>
    <message>
      <source>“%1” must be an object in { }, not %2.</source>
      <translation>„%1“ muss ein Objekt in { } sein, nicht %2.</translation>
    </message>
    <message>
      <source>“%1” must be true or false, not %2.</source>
      <translation>„%1“ muss true oder false sein, nicht %2.</translation>
    </message>
    <message>
      <source>“%1” must have one entry, or one for each of the row's links.</source>
      <translation>„%1“ muss einen Eintrag haben oder einen für jede Verknüpfung der Zeile.</translation>
    </message>
    <message>
      <source>“%1” needs at least %2 to be stable, but its maximum is %3. Raise the maximum.</source>
      <translation>„%1“ braucht mindestens %2, um stabil zu sein, das Maximum ist aber %3. Erhöhen Sie das Maximum.</translation>
    </message>
    <message>
      <source>“%1” needs at least %2 to keep the stability margin ε = %4, but its maximum is %3. Raise the maximum, or lower ε.</source>
      <translation>„%1“ braucht mindestens %2, um die Stabilitätsreserve ε = %4 zu wahren, hat aber das Maximum %3. Erhöhen Sie das Maximum, oder senken Sie ε.</translation>
    </message>
    <message>
      <source>“%1” needs brackets, as in %1(x).</source>
      <translation>„%1“ braucht Klammern, wie in %1(x).</translation>
    </message>
    <message>
      <source>“%1” stands where a whole number, 0 or more, should.</source>
      <translation>„%1“ steht, wo eine ganze Zahl ab 0 stehen müsste.</translation>
    </message>
    <message>
      <source>“days” must list days such as "mon", not “%1”.</source>
      <translation>„days“ muss Tage wie "mon" aufzählen, nicht „%1“.</translation>
    </message>
    <message>
      <source>“hours” must list times such as "08:00-16:00", not “%1”.</source>
      <translation>„hours“ muss Zeiten wie "08:00-16:00" aufzählen, nicht „%1“.</translation>
    </message>
    <message>
      <source>“id” is empty. Give the activity one.</source>
      <translation>„id“ ist leer. Geben Sie dem Vorgang eine ID.</translation>
    </message>
    <message>
      <source>“id” is empty. Give the kind one.</source>
      <translation>„id“ ist leer. Geben Sie der Art eine.</translation>
    </message>
    <message>
      <source>“id” is empty. Give the team one.</source>
      <translation>„id“ ist leer. Geben Sie dem Team eine.</translation>
    </message>
    <message>
      <source>“model” counts only in a file whose “version” is 2, so this project is on the chain.</source>
      <translation>„model“ zählt nur in einer Datei, deren „version“ 2 ist; dieses Projekt rechnet daher mit der Kette.</translation>
    </message>
    <message>
      <source>“position” is off the canvas. Keep it within ±100,000,000, or remove it.</source>
      <translation>„position“ liegt außerhalb der Zeichenfläche. Bleiben Sie innerhalb von ±100.000.000, oder entfernen Sie die Angabe.</translation>
    </message>
    <message>
      <source>“position” must be two numbers, such as [0, 0].</source>
      <translation>„position“ muss aus zwei Zahlen bestehen, etwa [0, 0].</translation>
    </message>
    <message>
      <source>“servers” must be a count or "unlimited", not “%1”.</source>
      <translation>„servers“ muss eine Anzahl oder "unlimited" sein, nicht „%1“.</translation>
    </message>
    <message>
      <source>“version” must be 1 or more.</source>
      <translation>„version“ muss mindestens 1 sein.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::app::Cli</name>
    <message>
      <source>%1 done within (P%2)</source>
      <translation>%1 fertig in (P%2)</translation>
    </message>
    <message>
      <source>%1 is missing.</source>
      <translation>%1 fehlt.</translation>
    </message>
    <message>
      <source>%1 states; * marks a dormant activity. Each is followed by the states that it leads to, with their rates per %2.</source>
      <translation>%1 Zustände; * markiert einen ruhenden Vorgang. Auf jeden folgen die Zustände, in die er übergeht, mit ihren Raten pro %2.</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 bis %2</translation>
    </message>
    <message>
      <source>%1, and a hard limit is broken</source>
      <translation>%1, und eine feste Grenze ist verletzt</translation>
    </message>
    <message>
      <source>%1, until the time limit</source>
      <translation>%1, bis zum Zeitlimit</translation>
    </message>
    <message>
      <source>80% done within</source>
      <translation>80 % fertig in</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>95-%-Intervall</translation>
    </message>
    <message>
      <source>A project is done by its P80 with a chance of 80%, and likewise for P50 and P95.</source>
      <translation>Ein Projekt ist mit einer Wahrscheinlichkeit von 80 % bis zu seinem P80 fertig; entsprechend für P50 und P95.</translation>
    </message>
    <message>
      <source>A table's decimal mark.</source>
      <translation>Das Dezimalzeichen einer Tabelle.</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>Vorgänge</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Add the activities that match none, without links.</source>
      <translation>Die Vorgänge ohne Zuordnung hinzufügen, ohne Verknüpfungen.</translation>
    </message>
    <message>
      <source>After the update:</source>
      <translation>Nach der Übernahme:</translation>
    </message>
    <message>
      <source>Allocations tried</source>
      <translation>Geprüfte Zuteilungen</translation>
    </message>
    <message>
      <source>Along the longest path</source>
      <translation>Auf dem längsten Weg</translation>
    </message>
    <message>
      <source>Also give the share of projects that is done within each of these times.</source>
      <translation>Auch den Anteil der Projekte ausgeben, der in jeder dieser Zeiten fertig ist.</translation>
    </message>
    <message>
      <source>An input differs where what was entered lies outside the interval of what was measured.</source>
      <translation>Eine Größe weicht ab, wenn ihre Eingabe außerhalb des Intervalls der Messung liegt.</translation>
    </message>
    <message>
      <source>Arrivals per %1</source>
      <translation>Ankünfte pro %1</translation>
    </message>
    <message>
      <source>Arriving now</source>
      <translation>Bei Ankunft jetzt</translation>
    </message>
    <message>
      <source>At 0 or below, every goal is met. Ease a binding goal, and the others may improve.</source>
      <translation>Bei 0 oder darunter ist jedes Ziel erreicht. Lockern Sie ein bindendes Ziel, können die anderen besser werden.</translation>
    </message>
    <message>
      <source>At the chain's optimum</source>
      <translation>Im Optimum der Kette</translation>
    </message>
    <message>
      <source>Binding goals</source>
      <translation>Bindende Ziele</translation>
    </message>
    <message>
      <source>By chance, 95%</source>
      <translation>Durch Zufall, 95 %</translation>
    </message>
    <message>
      <source>Chance of being needed</source>
      <translation>Häufigkeit</translation>
    </message>
    <message>
      <source>Chance of rework</source>
      <translation>Häufigkeit der Nacharbeit</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Count the steps as Table 7 does, the default, or as model (18) does.</source>
      <translation>Die Schritte wie Tabelle 7 (Vorgabe) oder wie Modell (18) zählen.</translation>
    </message>
    <message>
      <source>Criticality</source>
      <translation>Kritikalität</translation>
    </message>
    <message>
      <source>Criticality is the share of projects whose longest path runs through the activity.</source>
      <translation>Die Kritikalität ist der Anteil der Projekte, deren längster Weg durch den Vorgang führt.</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>Frist</translation>
    </message>
    <message>
      <source>Did you mean “%1”?</source>
      <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
      <source>Done by</source>
      <translation>Erledigt von</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>Dauer höchstens %1</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>Fällig</translation>
    </message>
    <message>
      <source>Due in</source>
      <translation>Fällig in</translation>
    </message>
    <message>
      <source>DynPERT allocates resources to projects that queue for them.</source>
      <translation>DynPERT teilt Ressourcen den Projekten zu, die auf sie warten.</translation>
    </message>
    <message>
      <source>Entered</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>Fall in z</source>
      <translation>Rückgang von z</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <source>For dates such as 3/4/2026, where no other date tells.</source>
      <translation>Für Daten wie 3/4/2026, wo kein anderes Datum es verrät.</translation>
    </message>
    <message>
      <source>For each search for a proposal; 5 by default.</source>
      <translation>Für jede Suche nach einem Vorschlag; Vorgabe ist 5.</translation>
    </message>
    <message>
      <source>Give the best so far after this time; 30 by default.</source>
      <translation>Nach dieser Zeit das bisher Beste ausgeben; Vorgabe ist 30.</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>Hold the model against a table of what happened, and read the projects under way from it.</source>
      <translation>Das Modell mit einer Tabelle von Istdaten vergleichen und die laufenden Projekte daraus lesen.</translation>
    </message>
    <message>
      <source>How much fixed durations vary; %1 by default on the queues.</source>
      <translation>Wie stark feste Dauern streuen; mit den Warteschlangen standardmäßig %1.</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>Keep the allocation as it is.</source>
      <translation>Behalten Sie die Zuteilung bei.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Verknüpfungen</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <source>Longest path of mean times</source>
      <translation>Längster Weg der mittleren Dauern</translation>
    </message>
    <message>
      <source>Lower bound on z</source>
      <translation>Untere Schranke für z</translation>
    </message>
    <message>
      <source>Lower bound on z, sampled</source>
      <translation>Untere Schranke für z, aus Stichproben</translation>
    </message>
    <message>
      <source>Make a project of a table, a schedule or a benchmark.</source>
      <translation>Aus einer Tabelle, einem Terminplan oder einem Benchmark ein Projekt machen.</translation>
    </message>
    <message>
      <source>Mean queue</source>
      <translation>Mittlere Schlange</translation>
    </message>
    <message>
      <source>Mean time left</source>
      <translation>Mittlere Restzeit</translation>
    </message>
    <message>
      <source>Mean time, cut off at %1</source>
      <translation>Mittlere Dauer, gekappt bei %1</translation>
    </message>
    <message>
      <source>Measure this many projects instead.</source>
      <translation>Stattdessen so viele Projekte messen.</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Model, simulated</source>
      <translation>Modell, simuliert</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Neues Projekt</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Zielgröße</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <source>On time (deadline %1)</source>
      <translation>Termintreue (Frist %1)</translation>
    </message>
    <message>
      <source>One of the projects in a Primavera file.</source>
      <translation>Eines der Projekte in einer Primavera-Datei.</translation>
    </message>
    <message>
      <source>Open the window.</source>
      <translation>Das Fenster öffnen.</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>P%1</source>
      <translation>P%1</translation>
    </message>
    <message>
      <source>Print one JSON object.</source>
      <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
      <source>Projects that arrive in each unit of time.</source>
      <translation>Projekte, die je Zeiteinheit eintreffen.</translation>
    </message>
    <message>
      <source>Projects under way</source>
      <translation>Laufende Projekte</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>Refinement</source>
      <translation>Verfeinerung</translation>
    </message>
    <message>
      <source>Resource</source>
      <translation>Ressource</translation>
    </message>
    <message>
      <source>Save the project with the new allocation.</source>
      <translation>Das Projekt mit der neuen Zuteilung speichern.</translation>
    </message>
    <message>
      <source>Save the project, with the projects under way and any update.</source>
      <translation>Das Projekt speichern, mit den laufenden Projekten und allem Übernommenen.</translation>
    </message>
    <message>
      <source>Saved to</source>
      <translation>Gespeichert in</translation>
    </message>
    <message>
      <source>Search on the real queues too, for up to the time limit again, and compare.</source>
      <translation>Auch in den wirklichen Warteschlangen suchen, höchstens noch einmal bis zur Zeitgrenze, und vergleichen.</translation>
    </message>
    <message>
      <source>See “dynpert %1 --help”.</source>
      <translation>Siehe „dynpert %1 --help“.</translation>
    </message>
    <message>
      <source>See “dynpert --help”.</source>
      <translation>Siehe „dynpert --help“.</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <source>Share of arrivals</source>
      <translation>Anteil der Ankünfte</translation>
    </message>
    <message>
      <source>Share of the weights</source>
      <translation>Anteil an den Gewichten</translation>
    </message>
    <message>
      <source>Show this help.</source>
      <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
      <source>Simulate until the mean is known to this share of itself; 0.005 by default.</source>
      <translation>Simulieren, bis der Mittelwert auf diesen Anteil genau bekannt ist; Vorgabe 0.005.</translation>
    </message>
    <message>
      <source>Simulated z</source>
      <translation>Simuliertes z</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Take over the measured inputs.</source>
      <translation>Die gemessenen Eingaben übernehmen.</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>Teams</translation>
    </message>
    <message>
      <source>The allocation that best attains the file's goals.</source>
      <translation>Die Zuteilung, die die Ziele der Datei am besten erreicht.</translation>
    </message>
    <message>
      <source>The commands need no display. “dynpert COMMAND --help” lists a command's options.</source>
      <translation>Die Befehle brauchen keinen Bildschirm. „dynpert BEFEHL --help“ nennt die Optionen eines Befehls.</translation>
    </message>
    <message>
      <source>The completion time and the waits in the real queues, by simulation.</source>
      <translation>Durchlaufzeit und Wartezeiten in den wirklichen Warteschlangen, durch Simulation.</translation>
    </message>
    <message>
      <source>The cost and the completion time under the file's allocation.</source>
      <translation>Kosten und Durchlaufzeit bei der Zuteilung der Datei.</translation>
    </message>
    <message>
      <source>The date of the records; their latest by default.</source>
      <translation>Der Stichtag der Istdaten; sonst ihr letztes Datum.</translation>
    </message>
    <message>
      <source>The default, auto, samples only where the chain is too large.</source>
      <translation>Die Vorgabe auto zieht nur dann Stichproben, wenn die Kette zu groß ist.</translation>
    </message>
    <message>
      <source>The encoding of text that is not Unicode, such as windows-1250.</source>
      <translation>Die Kodierung von Text, der nicht in Unicode ist, etwa windows-1250.</translation>
    </message>
    <message>
      <source>The figures below are the proposal's. An arrow leads from the current allocation to the proposed one.</source>
      <translation>Die folgenden Werte gelten für den Vorschlag. Ein Pfeil führt von der jetzigen Zuteilung zur vorgeschlagenen.</translation>
    </message>
    <message>
      <source>The law of a station with several servers, in place of the file's.</source>
      <translation>Das Modell einer Station mit mehreren Bedienern, anstelle des Modells der Datei.</translation>
    </message>
    <message>
      <source>The paper's Markov chain or the simulated real queues, in place of the file's model.</source>
      <translation>Die Markow-Kette des Aufsatzes oder die simulierten wirklichen Warteschlangen, statt des Modells der Datei.</translation>
    </message>
    <message>
      <source>The row that names the columns; 0 for none.</source>
      <translation>Die Zeile mit den Spaltennamen; 0 für keine.</translation>
    </message>
    <message>
      <source>The seed for sampling and simulation; 1 by default.</source>
      <translation>Der Startwert für Stichprobe und Simulation; Vorgabe 1.</translation>
    </message>
    <message>
      <source>The seed; 1 by default.</source>
      <translation>Der Startwert; Vorgabe ist 1.</translation>
    </message>
    <message>
      <source>The sheet of a workbook.</source>
      <translation>Das Blatt einer Arbeitsmappe.</translation>
    </message>
    <message>
      <source>The states of the Markov chain.</source>
      <translation>Die Zustände der Markow-Kette.</translation>
    </message>
    <message>
      <source>The time that those steps cover.</source>
      <translation>Die Zeit, die diese Schritte abdecken.</translation>
    </message>
    <message>
      <source>The unit of a table's durations: minute, hour, day, week, month or year.</source>
      <translation>Die Einheit der Dauern einer Tabelle: minute, hour, day, week, month oder year.</translation>
    </message>
    <message>
      <source>There is no display, so the window cannot open. These commands need none: %1. See “dynpert --help”.</source>
      <translation>Ohne Bildschirm kann sich das Fenster nicht öffnen. Diese Befehle brauchen keinen: %1. Siehe „dynpert --help“.</translation>
    </message>
    <message>
      <source>There is not enough memory for this. Try --method sampled.</source>
      <translation>Dafür reicht der Speicher nicht. Versuchen Sie --method sampled.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>Laufend</translation>
    </message>
    <message>
      <source>Unexplained</source>
      <translation>Unerklärt</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>Zeiteinheit</translation>
    </message>
    <message>
      <source>Usage: dynpert %1 %2 [OPTIONS]</source>
      <translation>Aufruf: dynpert %1 %2 [OPTIONEN]</translation>
    </message>
    <message>
      <source>Use the paper's Euler scheme, with this many steps.</source>
      <translation>Das Euler-Verfahren des Artikels mit so vielen Schritten verwenden.</translation>
    </message>
    <message>
      <source>Variability (cv)</source>
      <translation>Streuung (cv)</translation>
    </message>
    <message>
      <source>Variability of arrivals (cv)</source>
      <translation>Streuung der Ankünfte (cv)</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Warten</translation>
    </message>
    <message>
      <source>Wait and work</source>
      <translation>Warten und Arbeit</translation>
    </message>
    <message>
      <source>Wait before %1</source>
      <translation>Wartezeit vor %1</translation>
    </message>
    <message>
      <source>Waits among the activities</source>
      <translation>Liegezeiten unter den Vorgängen</translation>
    </message>
    <message>
      <source>What columns hold, as in A=id,Takes=duration.</source>
      <translation>Was die Spalten enthalten, etwa A=id,Aufwand=duration.</translation>
    </message>
    <message>
      <source>What columns hold, as in A=project,Began=start.</source>
      <translation>Was die Spalten enthalten, wie in A=project,Anfang=start.</translation>
    </message>
    <message>
      <source>What shows a table's summary rows: %1.</source>
      <translation>Woran die Sammelzeilen einer Tabelle zu erkennen sind: %1.</translation>
    </message>
    <message>
      <source>What to do with a workbook's hidden rows; keep by default.</source>
      <translation>Was mit den ausgeblendeten Zeilen einer Arbeitsmappe geschieht; standardmäßig keep.</translation>
    </message>
    <message>
      <source>What to export: one of %1.</source>
      <translation>Was exportiert wird: einer der Werte %1.</translation>
    </message>
    <message>
      <source>When the projects under way will be done, and what one more can be promised.</source>
      <translation>Wann die laufenden Projekte fertig werden, und was sich für ein weiteres zusagen lässt.</translation>
    </message>
    <message>
      <source>Which activities the records mean, as in Sanding=3.</source>
      <translation>Welche Vorgänge die Istdaten meinen, wie in Schleifen=3.</translation>
    </message>
    <message>
      <source>With --update, take over only these inputs, as in mean_time,Repair:cv.</source>
      <translation>Mit --update nur diese Eingaben übernehmen, wie in mean_time,Reparatur:cv.</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Arbeit</translation>
    </message>
    <message>
      <source>Write a report, a picture or a table: .pdf, .svg, .png, .csv, .xlsx, .dot or .mtx.</source>
      <translation>Einen Bericht, ein Bild oder eine Tabelle schreiben: .pdf, .svg, .png, .csv, .xlsx, .dot oder .mtx.</translation>
    </message>
    <message>
      <source>a date such as 2026-12-31 or 2026-12-31T14:05</source>
      <translation>ein Datum wie 2026-12-31 oder 2026-12-31T14:05</translation>
    </message>
    <message>
      <source>a gain, confirmed on fresh random numbers</source>
      <translation>ein Gewinn, mit neuen Zufallszahlen bestätigt</translation>
    </message>
    <message>
      <source>a list of ACTIVITY, INPUT or ACTIVITY:INPUT, with one of %1</source>
      <translation>eine Liste aus VORGANG, GRÖSSE oder VORGANG:GRÖSSE, mit einer von %1</translation>
    </message>
    <message>
      <source>a list of COLUMN=ROLE, with a column's title or letter and one of %1</source>
      <translation>eine Liste von SPALTE=ROLLE mit Titel oder Buchstabe einer Spalte und einer der Rollen %1</translation>
    </message>
    <message>
      <source>a list of NAME=ID, with a name in the records and an activity's id</source>
      <translation>eine Liste aus NAME=ID, mit einem Namen der Istdaten und der ID eines Vorgangs</translation>
    </message>
    <message>
      <source>a number above 0, with a point as its decimal mark</source>
      <translation>eine Zahl über 0 mit Punkt als Dezimalzeichen</translation>
    </message>
    <message>
      <source>a number from 0 to %1, with a point as its decimal mark</source>
      <translation>eine Zahl von 0 bis %1, mit Punkt als Dezimalzeichen</translation>
    </message>
    <message>
      <source>a row that is not empty, or 0</source>
      <translation>eine nicht leere Zeile oder 0</translation>
    </message>
    <message>
      <source>a share below 1, such as 0.01 for ±1%</source>
      <translation>ein Anteil unter 1, etwa 0.01 für ±1 %,</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>und %1 weitere</translation>
    </message>
    <message>
      <source>at least %1</source>
      <translation>mindestens %1</translation>
    </message>
    <message>
      <source>at most %1</source>
      <translation>höchstens %1</translation>
    </message>
    <message>
      <source>best found: no allocation tried is better beyond the tolerance</source>
      <translation>beste gefundene: Keine erprobte Zuteilung ist über die Toleranz hinaus besser</translation>
    </message>
    <message>
      <source>best found: not proven</source>
      <translation>beste gefundene: nicht bewiesen</translation>
    </message>
    <message>
      <source>best found: the time ran out before the search settled</source>
      <translation>beste gefundene: Die Zeit lief ab, bevor die Suche abgeschlossen war</translation>
    </message>
    <message>
      <source>chain by default; queues keeps resources, lags and progress.</source>
      <translation>Standardmäßig chain; queues behält Ressourcen, Zeitabstände und Fortschritt.</translation>
    </message>
    <message>
      <source>converged: the best local optimum from several starts</source>
      <translation>konvergiert: das beste lokale Optimum aus mehreren Starts</translation>
    </message>
    <message>
      <source>counted in the records; the completion time by Kaplan and Meier</source>
      <translation>in den Istdaten gezählt; die Durchlaufzeit nach Kaplan und Meier</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>weicht ab</translation>
    </message>
    <message>
      <source>error: %1</source>
      <translation>Fehler: %1</translation>
    </message>
    <message>
      <source>exact for the chain: %1 states solved, probabilities within %2</source>
      <translation>exakt für die Kette: %1 Zustände gelöst, Wahrscheinlichkeiten auf %2 genau</translation>
    </message>
    <message>
      <source>hard limit</source>
      <translation>feste Grenze</translation>
    </message>
    <message>
      <source>met</source>
      <translation>erreicht</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>verfehlt</translation>
    </message>
    <message>
      <source>no gain on the chain's optimum was confirmed</source>
      <translation>kein Gewinn gegenüber dem Optimum der Kette bestätigt</translation>
    </message>
    <message>
      <source>nobody: a milestone</source>
      <translation>niemandem: Meilenstein</translation>
    </message>
    <message>
      <source>nobody: a wait</source>
      <translation>niemandem: Liegezeit</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <source>numbers from 0 up, separated by commas</source>
      <translation>eine durch Kommas getrennte Liste von Zahlen ab 0</translation>
    </message>
    <message>
      <source>one of %1</source>
      <translation>einer der Werte %1</translation>
    </message>
    <message>
      <source>one of %1 for a .%2 file</source>
      <translation>für eine .%2-Datei einer der Werte %1</translation>
    </message>
    <message>
      <source>optimal: proven by branch and bound</source>
      <translation>optimal: durch Branch-and-Bound bewiesen</translation>
    </message>
    <message>
      <source>sampled: %1 projects, ± gives 95% intervals</source>
      <translation>Stichprobe: %1 Projekte, ± nennt 95-%-Intervalle</translation>
    </message>
    <message>
      <source>simulated: %1 projects in %2 replications, each after a warm-up of %3; ± gives 95% intervals</source>
      <translation>simuliert: %1 Projekte in %2 Läufen, jeder nach einer Einschwingphase von %3; ± nennt 95-%-Intervalle</translation>
    </message>
    <message>
      <source>that of the table</source>
      <translation>die der Tabelle</translation>
    </message>
    <message>
      <source>the paper's Euler scheme on %1 states</source>
      <translation>das Euler-Verfahren des Artikels auf %1 Zuständen</translation>
    </message>
    <message>
      <source>the real queues, simulated from today; ± gives 95% intervals</source>
      <translation>die wirklichen Warteschlangen, ab heute simuliert; ± gibt 95-%-Intervalle an</translation>
    </message>
    <message>
      <source>unit of time</source>
      <translation>Zeiteinheit</translation>
    </message>
    <message>
      <source>warning: %1</source>
      <translation>Warnung: %1</translation>
    </message>
    <message>
      <source>z is the worst miss of a goal, divided by its share of the weights. The search makes z small.</source>
      <translation>z ist die größte Verfehlung eines Ziels, geteilt durch dessen Anteil an den Gewichten. Die Suche macht z klein.</translation>
    </message>
    <message>
      <source>“%1” is neither a command nor a file.</source>
      <translation>„%1“ ist weder ein Befehl noch eine Datei.</translation>
    </message>
    <message>
      <source>“%1” is one argument too many.</source>
      <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
      <source>“By chance” is where 95% of the model's own records of this length put a figure.</source>
      <translation>„Durch Zufall“ ist der Bereich, in dem ein Wert bei 95 % der vom Modell erzeugten Istdaten dieser Länge liegt.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ActivityFinder</name>
    <message>
      <source>No activity has the id or name “%1”.</source>
      <translation>Kein Vorgang hat die ID oder den Namen „%1“.</translation>
    </message>
    <message>
      <source>No activity has the id or name “%1”. Did you mean “%2”?</source>
      <translation>Kein Vorgang hat die ID oder den Namen „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
      <source>Several activities are called “%1”. Type the id of the one you mean.</source>
      <translation>Mehrere Vorgänge heißen „%1“. Geben Sie die ID des gemeinten ein.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ActivityForm</name>
    <message numerus="yes">
      <source>%Ln activities are selected. Give them a team here, or edit them together in the Activities table.</source>
      <translation>
        <numerusform>%Ln Vorgang ist ausgewählt. Geben Sie ihm hier ein Team, oder bearbeiten Sie ihn in der Tabelle „Vorgänge“.</numerusform>
        <numerusform>%Ln Vorgänge sind ausgewählt. Geben Sie ihnen hier ein Team, oder bearbeiten Sie sie gemeinsam in der Tabelle „Vorgänge“.</numerusform>
      </translation>
    </message>
    <message>
      <source>A milestone takes no time and no resource. It only carries links.</source>
      <translation>Ein Meilenstein braucht weder Zeit noch Ressourcen. Er trägt nur Verknüpfungen.</translation>
    </message>
    <message>
      <source>A wait</source>
      <translation>Eine Liegezeit</translation>
    </message>
    <message>
      <source>A wait takes time and needs nobody: curing, a delivery, an approval.</source>
      <translation>Eine Liegezeit dauert, braucht aber niemanden: Aushärten, eine Lieferung, eine Genehmigung.</translation>
    </message>
    <message>
      <source>Apply a three-point estimate</source>
      <translation>Dreipunktschätzung anwenden</translation>
    </message>
    <message>
      <source>Bounds on x</source>
      <translation>Schranken für x</translation>
    </message>
    <message>
      <source>Derive the mean time and the cv from an optimistic, a most likely and a pessimistic time.</source>
      <translation>Mittlere Dauer und cv aus einer optimistischen, einer wahrscheinlichsten und einer pessimistischen Zeit ableiten.</translation>
    </message>
    <message>
      <source>Every project is served at once, as by an outside supplier.</source>
      <translation>Jedes Projekt wird sofort bedient, wie von einem externen Dienstleister.</translation>
    </message>
    <message>
      <source>Limit the %1</source>
      <translation>%1 begrenzen</translation>
    </message>
    <message>
      <source>Make a milestone</source>
      <translation>Zum Meilenstein machen</translation>
    </message>
    <message>
      <source>Make a wait</source>
      <translation>Zur Liegezeit machen</translation>
    </message>
    <message>
      <source>Make an activity that needs someone</source>
      <translation>Zum Vorgang machen, der jemanden braucht</translation>
    </message>
    <message>
      <source>Make an activity that takes time</source>
      <translation>Zum Vorgang mit Dauer machen</translation>
    </message>
    <message>
      <source>Make the %1 unlimited</source>
      <translation>%1 unbegrenzt machen</translation>
    </message>
    <message>
      <source>Mean time, cv and chance are for “%1”.</source>
      <translation>Mittlere Dauer, cv und Wahrscheinlichkeit gelten für „%1“.</translation>
    </message>
    <message>
      <source>Milestone</source>
      <translation>Meilenstein</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>More entries</source>
      <translation>Weitere Einträge</translation>
    </message>
    <message>
      <source>Select an activity to edit it here.</source>
      <translation>Wählen Sie einen Vorgang aus, um ihn hier zu bearbeiten.</translation>
    </message>
    <message>
      <source>Selected activity</source>
      <translation>Ausgewählter Vorgang</translation>
    </message>
    <message>
      <source>Show the chance and the rework</source>
      <translation>Wahrscheinlichkeit und Nacharbeit anzeigen</translation>
    </message>
    <message>
      <source>Team size</source>
      <translation>Teamgröße</translation>
    </message>
    <message>
      <source>Team size x</source>
      <translation>Teamgröße x</translation>
    </message>
    <message>
      <source>Three-point estimate</source>
      <translation>Dreipunktschätzung</translation>
    </message>
    <message>
      <source>Unlimited</source>
      <translation>Unbegrenzt</translation>
    </message>
    <message>
      <source>Unlimited %1</source>
      <translation>Unbegrenzt viele %1</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Liegezeit</translation>
    </message>
    <message>
      <source>from</source>
      <translation>ab</translation>
    </message>
    <message>
      <source>load %1</source>
      <translation>Ausl. %1</translation>
    </message>
    <message>
      <source>no queue</source>
      <translation>keine Schlange</translation>
    </message>
    <message>
      <source>of projects</source>
      <translation>der Projekte</translation>
    </message>
    <message>
      <source>several</source>
      <translation>mehrere</translation>
    </message>
    <message>
      <source>to</source>
      <translation>bis</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ActivitySheet</name>
    <message>
      <source>Sort by %1</source>
      <translation>Nach %1 sortieren</translation>
    </message>
    <message>
      <source>Unsorted</source>
      <translation>Unsortiert</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::AdviceText</name>
    <message>
      <source>%1 are then on time, at a cost of %2</source>
      <translation>Dann sind %1 termingerecht, bei Kosten von %2</translation>
    </message>
    <message>
      <source>%1 from “%2”</source>
      <translation>%1 bei „%2“</translation>
    </message>
    <message>
      <source>%1 in all from %2 activities</source>
      <translation>insgesamt %1 bei %2 Vorgängen</translation>
    </message>
    <message>
      <source>%1 in all from %2 teams</source>
      <translation>insgesamt %1 von %2 Teams</translation>
    </message>
    <message>
      <source>%1 in all to %2 activities</source>
      <translation>insgesamt %1 bei %2 Vorgängen</translation>
    </message>
    <message>
      <source>%1 in all to %2 teams</source>
      <translation>insgesamt %1 zu %2 Teams</translation>
    </message>
    <message>
      <source>%1 to “%2”</source>
      <translation>%1 bei „%2“</translation>
    </message>
    <message>
      <source>%1, at the same cost</source>
      <translation>%1, bei gleichen Kosten</translation>
    </message>
    <message>
      <source>%1, for %2 less</source>
      <translation>%1, für %2 weniger</translation>
    </message>
    <message>
      <source>%1, for %2 more</source>
      <translation>%1, für %2 mehr</translation>
    </message>
    <message>
      <source>Add %1, and take %2: %3.</source>
      <translation>Fügen Sie %1 hinzu, und ziehen Sie %2 ab: %3.</translation>
    </message>
    <message>
      <source>Add %1: %2.</source>
      <translation>Fügen Sie %1 hinzu: %2.</translation>
    </message>
    <message>
      <source>Keep the allocation as it is.</source>
      <translation>Lassen Sie die Zuteilung, wie sie ist.</translation>
    </message>
    <message>
      <source>Take %1: %2.</source>
      <translation>Ziehen Sie %1 ab: %2.</translation>
    </message>
    <message>
      <source>on time goes from %1 to %2</source>
      <translation>Die Termintreue geht von %1 auf %2</translation>
    </message>
    <message>
      <source>the mean time goes from %1 to %2</source>
      <translation>Die mittlere Dauer geht von %1 auf %2</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcCanvas</name>
    <message>
      <source>Activity-on-arc network</source>
      <translation>Vorgangspfeilnetz</translation>
    </message>
    <message>
      <source>Drawing the AoA network</source>
      <translation>Pfeilnetz wird gezeichnet</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcDiagram</name>
    <message>
      <source>%1
optional</source>
      <translation>%1
optional</translation>
    </message>
    <message>
      <source>A dummy arc. It takes no time, and only keeps the order.</source>
      <translation>Ein Scheinvorgang. Er braucht keine Zeit und wahrt nur die Reihenfolge.</translation>
    </message>
    <message>
      <source>Event %1: a project arrives</source>
      <translation>Ereignis %1: Ein Projekt trifft ein</translation>
    </message>
    <message>
      <source>Event %1: all arcs that end here are done</source>
      <translation>Ereignis %1: Alle hier endenden Pfeile sind fertig</translation>
    </message>
    <message>
      <source>Event %1: the project is done</source>
      <translation>Ereignis %1: Das Projekt ist fertig</translation>
    </message>
    <message>
      <source>d%1</source>
      <translation>d%1</translation>
    </message>
    <message>
      <source>“%1”, a milestone. It takes no time.</source>
      <translation>„%1“, ein Meilenstein. Er braucht keine Zeit.</translation>
    </message>
    <message>
      <source>“%1”, first phase</source>
      <translation>„%1“, erste Phase</translation>
    </message>
    <message>
      <source>“%1”, second phase</source>
      <translation>„%1“, zweite Phase</translation>
    </message>
    <message>
      <source>“%1”, second phase. It is skipped unless the project has to wait for a server.</source>
      <translation>„%1“, zweite Phase. Sie entfällt, wenn das Projekt nicht auf einen Bediener warten muss.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcView</name>
    <message numerus="yes">
      <source>%Ln cuts</source>
      <translation>
        <numerusform>%Ln Schnitt</numerusform>
        <numerusform>%Ln Schnitte</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln of the cuts</source>
      <translation>
        <numerusform>%Ln der Schnitte</numerusform>
        <numerusform>%Ln der Schnitte</numerusform>
      </translation>
    </message>
    <message>
      <source>1 cut</source>
      <translation>1 Schnitt</translation>
    </message>
    <message>
      <source>Admissible 2-partitions: %1</source>
      <translation>Zulässige 2-Partitionen: %1</translation>
    </message>
    <message>
      <source>Events: %1 · Arcs: %2 · Dummies among them: %3</source>
      <translation>Ereignisse: %1 · Pfeile: %2 · davon Scheinvorgänge: %3</translation>
    </message>
    <message>
      <source>Light a uniformly directed cut</source>
      <translation>Einen gleichgerichteten Schnitt hervorheben</translation>
    </message>
    <message>
      <source>No admissible 2-partition: a project passes this cut in no time.</source>
      <translation>Keine zulässige 2-Partition: Ein Projekt passiert diesen Schnitt ohne Zeitverbrauch.</translation>
    </message>
    <message>
      <source>Phases</source>
      <translation>Phasen</translation>
    </message>
    <message>
      <source>Show each station with several servers as its two exponential phases</source>
      <translation>Jede Station mit mehreren Bedienern als ihre zwei exponentiellen Phasen zeigen</translation>
    </message>
    <message>
      <source>Show the phase-expanded network</source>
      <translation>Das nach Phasen aufgelöste Netz zeigen</translation>
    </message>
    <message>
      <source>The selected state has no cut: the project is done.</source>
      <translation>Der ausgewählte Zustand hat keinen Schnitt: Das Projekt ist fertig.</translation>
    </message>
    <message>
      <source>The selected state's cut is %1; a star marks a dormant arc.</source>
      <translation>Der Schnitt des ausgewählten Zustands ist %1; ein Stern markiert einen ruhenden Pfeil.</translation>
    </message>
    <message>
      <source>Uniformly directed cut</source>
      <translation>Gleichgerichteter Schnitt</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Banners</name>
    <message>
      <source>Dismiss</source>
      <translation>Ausblenden</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::BlockWriter</name>
    <message>
      <source>Line %1 has more cells than there are columns from here on.</source>
      <translation>Zeile %1 hat mehr Zellen, als es ab hier Spalten gibt.</translation>
    </message>
    <message>
      <source>Line %1, “%2”: %3</source>
      <translation>Zeile %1, „%2“: %3</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::CalendarDialog</name>
    <message>
      <source>&amp;Count working time only</source>
      <translation>&amp;Nur Arbeitszeit zählen</translation>
    </message>
    <message>
      <source>&amp;Hours</source>
      <translation>&amp;Zeiten</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <source>Ho&amp;lidays</source>
      <translation>&amp;Feiertage</translation>
    </message>
    <message>
      <source>Holidays</source>
      <translation>Feiertage</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Zeiten</translation>
    </message>
    <message>
      <source>One date to a line, such as 2026-12-25</source>
      <translation>Ein Datum je Zeile, etwa 25.12.2026</translation>
    </message>
    <message>
      <source>The calendar only converts between the project's time and dates. With it, a day is one working day and a week is one working week. Without it, time passes round the clock.</source>
      <translation>Der Kalender rechnet nur zwischen der Zeit des Projekts und Terminen um. Mit ihm ist ein Tag ein Arbeitstag und eine Woche eine Arbeitswoche. Ohne ihn vergeht die Zeit rund um die Uhr.</translation>
    </message>
    <message>
      <source>Working Calendar</source>
      <translation>Arbeitskalender</translation>
    </message>
    <message>
      <source>Write the hours as in 08:00-12:00, 13:00-17:00.</source>
      <translation>Schreiben Sie die Zeiten wie in 08:00-12:00, 13:00-17:00.</translation>
    </message>
    <message>
      <source>“%1” is not a date such as 2026-12-25.</source>
      <translation>„%1“ ist kein Datum wie 25.12.2026.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ColumnPicker</name>
    <message>
      <source>&amp;Header</source>
      <translation>Kopf&amp;zeile</translation>
    </message>
    <message>
      <source>&amp;Sheet</source>
      <translation>&amp;Blatt</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>Row %L1</source>
      <translation>Zeile %L1</translation>
    </message>
    <message>
      <source>The table's first rows</source>
      <translation>Die ersten Zeilen der Tabelle</translation>
    </message>
    <message>
      <source>What the column “%1” holds</source>
      <translation>Was die Spalte „%1“ enthält</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ComparisonBar</name>
    <message>
      <source>Comparing the chain with the real queues…</source>
      <translation>Die Kette wird mit den wirklichen Warteschlangen verglichen…</translation>
    </message>
    <message>
      <source>Dotted curve: %1</source>
      <translation>Gepunktete Kurve: %1</translation>
    </message>
    <message>
      <source>No simulation</source>
      <translation>Keine Simulation</translation>
    </message>
    <message>
      <source>Not compared.</source>
      <translation>Nicht verglichen.</translation>
    </message>
    <message>
      <source>Precision of the simulation</source>
      <translation>Genauigkeit der Simulation</translation>
    </message>
    <message>
      <source>Simulate to ±%1%</source>
      <translation>Simulation auf ±%1 %</translation>
    </message>
    <message>
      <source>Simulate until the mean is known this well, at 95% confidence</source>
      <translation>Simulieren, bis der Mittelwert bei 95 % Konfidenz so genau bekannt ist</translation>
    </message>
    <message>
      <source>Simulating a project this large can take minutes. Choose a precision to start.</source>
      <translation>Die Simulation eines so großen Projekts kann Minuten dauern. Wählen Sie zum Starten eine Genauigkeit.</translation>
    </message>
    <message>
      <source>The chain takes the times at different stations as independent, and every cv as 1. The simulation runs the queues themselves, with the current allocation.</source>
      <translation>Die Kette nimmt die Zeiten an verschiedenen Stationen als unabhängig und jeden cv als 1 an. Die Simulation spielt die Warteschlangen selbst durch, mit der aktuellen Zuteilung.</translation>
    </message>
    <message>
      <source>The simulation is off.</source>
      <translation>Die Simulation ist aus.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::CompletionChart</name>
    <message>
      <source>%1, by the chain</source>
      <translation>%1, nach der Kette</translation>
    </message>
    <message>
      <source>%1, simulated</source>
      <translation>%1, simuliert</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>%1: %2 (outdated)</source>
      <translation>%1: %2 (veraltet)</translation>
    </message>
    <message>
      <source>%1: %2 on time</source>
      <translation>%1: %2 termingerecht</translation>
    </message>
    <message>
      <source>By the paper's Euler scheme, which is cut off at %1.</source>
      <translation>Nach dem Euler-Verfahren des Artikels, abgeschnitten bei %1.</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>Durchlaufzeit</translation>
    </message>
    <message>
      <source>Deadline %1</source>
      <translation>Frist %1</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Density at %1</source>
      <translation>Dichte zur Zeit %1</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>Dauer höchstens %1</translation>
    </message>
    <message>
      <source>P%1 %2</source>
      <translation>P%1 %2</translation>
    </message>
    <message>
      <source>Projects done</source>
      <translation>Fertige Projekte</translation>
    </message>
    <message>
      <source>Sampled from %1 projects: ±%2 percentage points at 95% confidence.</source>
      <translation>Stichprobe von %1 Projekten: ±%2 Prozentpunkte bei 95 % Konfidenz.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::CompletionView</name>
    <message>
      <source>Current</source>
      <translation>Aktuell</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Distribution of the completion time</source>
      <translation>Verteilung der Durchlaufzeit</translation>
    </message>
    <message>
      <source>Each kind is on time by its own deadline.</source>
      <translation>Für jede Art gilt ihre eigene Frist.</translation>
    </message>
    <message>
      <source>Move the deadline</source>
      <translation>Frist verschieben</translation>
    </message>
    <message>
      <source>Only “%1”.</source>
      <translation>Nur „%1“.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>Show the density</source>
      <translation>Dichte zeigen</translation>
    </message>
    <message>
      <source>Show the density in place of the share of projects done</source>
      <translation>Die Dichte anstelle des Anteils fertiger Projekte zeigen</translation>
    </message>
    <message>
      <source>The chain takes the times at different stations as independent. Real stations in parallel see the same arrivals.</source>
      <translation>Die Kette nimmt die Zeiten an verschiedenen Stationen als unabhängig an. In Wirklichkeit erleben parallele Stationen dieselben Ankünfte.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::DateBar</name>
    <message>
      <source>Calendar…</source>
      <translation>Kalender…</translation>
    </message>
    <message>
      <source>Change the calendar</source>
      <translation>Kalender ändern</translation>
    </message>
    <message>
      <source>Move today</source>
      <translation>Heute verschieben</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <source>Set today by this computer's clock</source>
      <translation>Heute nach der Uhr dieses Rechners setzen</translation>
    </message>
    <message>
      <source>The date of today. Moving it forward ages the projects under way.</source>
      <translation>Das heutige Datum. Stellt man es vor, altern die laufenden Projekte.</translation>
    </message>
    <message>
      <source>The working days, hours and holidays</source>
      <translation>Die Arbeitstage, Arbeitszeiten und Feiertage</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Dates</name>
    <message>
      <source>%1 ago</source>
      <translation>%1 zurück</translation>
    </message>
    <message>
      <source>%1, %2</source>
      <translation>%1, %2</translation>
    </message>
    <message>
      <source>d MMM yyyy</source>
      <translation>d.M.yyyy</translation>
    </message>
    <message>
      <source>ddd d MMM</source>
      <translation>ddd d.M.</translation>
    </message>
    <message>
      <source>in %1</source>
      <translation>noch %1</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>unbekannt</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::DiagramView</name>
    <message>
      <source>Double-click a place to enlarge it.</source>
      <translation>Ein Doppelklick vergrößert die Stelle.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Document</name>
    <message>
      <source>Accept plan</source>
      <translation>Plan annehmen</translation>
    </message>
    <message>
      <source>Apply proposal</source>
      <translation>Vorschlag anwenden</translation>
    </message>
    <message>
      <source>Pin baseline</source>
      <translation>Basisplan festhalten</translation>
    </message>
    <message>
      <source>Set a project's progress</source>
      <translation>Fortschritt eines Projekts setzen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Entries</name>
    <message>
      <source>%1 x</source>
      <translation>%1 x</translation>
    </message>
    <message>
      <source>A kind with a higher priority goes first in every queue. Work in hand is never interrupted.</source>
      <translation>Eine Art mit höherer Priorität kommt in jeder Schlange zuerst. Begonnene Arbeit wird nie unterbrochen.</translation>
    </message>
    <message>
      <source>A number, or a formula in the allocation x, such as 2x + 1.</source>
      <translation>Eine Zahl oder eine Formel in der Zuteilung x, etwa 2x + 1.</translation>
    </message>
    <message>
      <source>A short, unique word or number. Links follow when it is changed.</source>
      <translation>Ein kurzes, eindeutiges Wort oder eine Zahl. Verknüpfungen folgen einer Änderung.</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Vorgänger</translation>
    </message>
    <message>
      <source>Another has this name already.</source>
      <translation>Dieser Name ist schon vergeben.</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Häufigkeit</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>Änderungskosten</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>Frist</translation>
    </message>
    <message>
      <source>Enter a mean time, or 0 for a milestone.</source>
      <translation>Geben Sie eine mittlere Dauer ein, oder 0 für einen Meilenstein.</translation>
    </message>
    <message>
      <source>Enter a name.</source>
      <translation>Geben Sie einen Namen ein.</translation>
    </message>
    <message>
      <source>How many the team has now, for all its activities together. Left empty, the least that is stable.</source>
      <translation>Wie viele das Team jetzt hat, für alle seine Vorgänge zusammen. Bleibt es leer, die kleinste stabile Zahl.</translation>
    </message>
    <message>
      <source>How often this kind arrives, beside the others. Shares need not sum to anything.</source>
      <translation>Wie oft diese Art im Verhältnis zu den anderen eintrifft. Die Summe der Anteile ist beliebig.</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>ID</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>Max.</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>Mittlere Dauer</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>Min.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <source>Rework</source>
      <translation>Nacharbeit</translation>
    </message>
    <message>
      <source>Rework from</source>
      <translation>Nacharbeit ab</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>The activities that must finish first: ids or names, separated by commas.</source>
      <translation>Die Vorgänge, die zuerst fertig sein müssen: IDs oder Namen, durch Kommas getrennt.</translation>
    </message>
    <message>
      <source>The cost of each unit by which x differs from the baseline.</source>
      <translation>Die Kosten jeder Einheit, um die x vom Basisplan abweicht.</translation>
    </message>
    <message>
      <source>The earlier activity from which work is done again: an id or a name. Left empty, only this activity is.</source>
      <translation>Der frühere Vorgang, ab dem die Arbeit wiederholt wird: eine ID oder ein Name. Bleibt es leer, wird nur dieser Vorgang wiederholt.</translation>
    </message>
    <message>
      <source>The fixed number of %1 (m). Left empty, there is no limit, and no project waits.</source>
      <translation>Die feste Zahl der %1 (m). Leer: unbegrenzt, und kein Projekt wartet.</translation>
    </message>
    <message>
      <source>The least x that the optimiser may propose.</source>
      <translation>Das kleinste x, das der Optimierer vorschlagen darf.</translation>
    </message>
    <message>
      <source>The mean time of the work itself, without waiting (1/μ), as a formula in the resource x, such as 2/x. 0 makes a milestone.</source>
      <translation>Die mittlere Dauer der Arbeit selbst, ohne Warten (1/μ), als Formel in der Ressource x, etwa 2/x. 0 ergibt einen Meilenstein.</translation>
    </message>
    <message>
      <source>The mean time of the work itself, without waiting (1/μ), such as 0.2 or 1/5. 0 makes a milestone.</source>
      <translation>Die mittlere Dauer der Arbeit selbst, ohne Warten (1/μ), etwa 0,2 oder 1/5. 0 ergibt einen Meilenstein.</translation>
    </message>
    <message>
      <source>The most x that the optimiser may propose. Left empty, as much as the budget allows.</source>
      <translation>Das größte x, das der Optimierer vorschlagen darf. Leer: so viel, wie das Budget erlaubt.</translation>
    </message>
    <message>
      <source>The number of %1 now at this station (m). Left empty, the least that is stable.</source>
      <translation>Die derzeitige Zahl der %1 an dieser Station (m). Leer: die kleinste stabile.</translation>
    </message>
    <message>
      <source>The percentage of projects that need this activity. The others skip it.</source>
      <translation>Der Prozentsatz der Projekte, die diesen Vorgang brauchen. Die anderen überspringen ihn.</translation>
    </message>
    <message>
      <source>The percentage of times that this activity sends the project back, to do the work again.</source>
      <translation>In wie viel Prozent der Fälle dieser Vorgang das Projekt zurückschickt, damit die Arbeit wiederholt wird.</translation>
    </message>
    <message>
      <source>The resource now given to this activity. Left empty, the least that is stable.</source>
      <translation>Die Ressource, die dieser Vorgang derzeit erhält. Leer: die kleinste stabile Menge.</translation>
    </message>
    <message>
      <source>The share of time that the %1 are busy at the current allocation: arrival rate × mean time ÷ %1 (ρ). At 100% or more, the queue grows without end.</source>
      <translation>Der Zeitanteil, in dem die %1 bei der aktuellen Zuteilung beschäftigt sind: Ankunftsrate × mittlere Dauer ÷ %1 (ρ). Ab 100 % wächst die Warteschlange ohne Ende.</translation>
    </message>
    <message>
      <source>The team that does it. Activities of one team share its queue. Type a new name to make a team, or leave it empty to give the activity its own %1.</source>
      <translation>Das Team, das ihn erledigt. Die Vorgänge eines Teams teilen dessen Schlange. Ein neuer Name legt ein Team an; bleibt das Feld leer, hat der Vorgang eigene %1.</translation>
    </message>
    <message>
      <source>The team's cost: a number, or a formula in its size x, such as 4x.</source>
      <translation>Die Kosten des Teams: eine Zahl oder eine Formel in seiner Größe x, etwa 4x.</translation>
    </message>
    <message>
      <source>The time from its arrival within which a project of this kind is on time. Left empty, the project's.</source>
      <translation>Die Zeit ab der Ankunft, in der ein Projekt dieser Art termingerecht ist. Bleibt es leer, die Frist des Projekts.</translation>
    </message>
    <message>
      <source>The work time's coefficient of variation: its standard deviation over its mean. 0 is a fixed time. The Markov chain assumes 1.</source>
      <translation>Der Variationskoeffizient der Bearbeitungszeit: Standardabweichung geteilt durch Mittelwert. 0 ist eine feste Zeit. Die Markow-Kette nimmt 1 an.</translation>
    </message>
    <message>
      <source>What the activity is called in diagrams. Without a name, its id is shown.</source>
      <translation>So heißt der Vorgang in Diagrammen. Ohne Namen erscheint seine ID.</translation>
    </message>
    <message>
      <source>What the team is called.</source>
      <translation>Wie das Team heißt.</translation>
    </message>
    <message>
      <source>What this kind of project is called.</source>
      <translation>Wie diese Projektart heißt.</translation>
    </message>
    <message>
      <source>cv</source>
      <translation>cv</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryEditor</name>
    <message>
      <source>Edit “%1”</source>
      <translation>„%1“ bearbeiten</translation>
    </message>
    <message numerus="yes">
      <source>Edit “%1” of %Ln activities</source>
      <translation>
        <numerusform>„%1“ von %Ln Vorgang bearbeiten</numerusform>
        <numerusform>„%1“ von %Ln Vorgängen bearbeiten</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryModel</name>
    <message>
      <source>Activities</source>
      <translation>Vorgänge</translation>
    </message>
    <message>
      <source>At the current allocation.</source>
      <translation>Bei der jetzigen Zuteilung.</translation>
    </message>
    <message>
      <source>Click to sort by this column.</source>
      <translation>Ein Klick sortiert nach dieser Spalte.</translation>
    </message>
    <message>
      <source>Give an activity to a team in its form, or in the Activities table.</source>
      <translation>Einen Vorgang geben Sie in seinem Formular oder in der Tabelle „Vorgänge“ an ein Team.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <source>Mean, simulated</source>
      <translation>Mittel, simuliert</translation>
    </message>
    <message>
      <source>Of arrivals</source>
      <translation>Der Ankünfte</translation>
    </message>
    <message>
      <source>On time, simulated</source>
      <translation>Termintreue, simuliert</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>The allocation that the optimiser proposes for the goals.</source>
      <translation>Die Zuteilung, die der Optimierer für die Ziele vorschlägt.</translation>
    </message>
    <message>
      <source>The share, scaled so that all sum to 100%.</source>
      <translation>Der Anteil, so umgerechnet, dass alle zusammen 100 % ergeben.</translation>
    </message>
    <message>
      <source>milestone</source>
      <translation>Meilenstein</translation>
    </message>
    <message>
      <source>no queue</source>
      <translation>keine Schlange</translation>
    </message>
    <message>
      <source>none came</source>
      <translation>keines kam</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryTable</name>
    <message>
      <source>%1 (%2)</source>
      <translation>%1 (%2)</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>Vorgänge</translation>
    </message>
    <message>
      <source>Add Activity</source>
      <translation>Vorgang hinzufügen</translation>
    </message>
    <message>
      <source>Add Kind</source>
      <translation>Art hinzufügen</translation>
    </message>
    <message>
      <source>Add Team</source>
      <translation>Team hinzufügen</translation>
    </message>
    <message>
      <source>Add activity</source>
      <translation>Vorgang hinzufügen</translation>
    </message>
    <message>
      <source>Add kind</source>
      <translation>Art hinzufügen</translation>
    </message>
    <message>
      <source>Add team</source>
      <translation>Team hinzufügen</translation>
    </message>
    <message>
      <source>Choose a kind above to enter its own times and chances.</source>
      <translation>Für eigene Zeiten und Häufigkeiten oben eine Art wählen.</translation>
    </message>
    <message>
      <source>Copy Cells</source>
      <translation>Zellen kopieren</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message numerus="yes">
      <source>Delete %Ln activities</source>
      <translation>
        <numerusform>%Ln Vorgang löschen</numerusform>
        <numerusform>%Ln Vorgänge löschen</numerusform>
      </translation>
    </message>
    <message>
      <source>Delete activity</source>
      <translation>Vorgang löschen</translation>
    </message>
    <message>
      <source>Delete and Bridge the Gap</source>
      <translation>Löschen und Lücke überbrücken</translation>
    </message>
    <message>
      <source>Delete kind</source>
      <translation>Art löschen</translation>
    </message>
    <message>
      <source>Delete team</source>
      <translation>Team löschen</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>Arten</translation>
    </message>
    <message>
      <source>Mean time, cv and chance are for “%1”.</source>
      <translation>Mittlere Dauer, cv und Wahrscheinlichkeit gelten für „%1“.</translation>
    </message>
    <message>
      <source>Not changed: %1</source>
      <translation>Nicht geändert: %1</translation>
    </message>
    <message>
      <source>Original Order</source>
      <translation>Nicht sortieren</translation>
    </message>
    <message>
      <source>Paste Cells</source>
      <translation>Zellen einfügen</translation>
    </message>
    <message>
      <source>Sort by This Column</source>
      <translation>Nach dieser Spalte sortieren</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>Teams</translation>
    </message>
    <message>
      <source>To give an activity to a team, type the team's name in its form.</source>
      <translation>Um einen Vorgang an ein Team zu geben, tippen Sie dessen Namen in sein Formular.</translation>
    </message>
    <message>
      <source>Type to edit a cell. Select several rows to edit them at once.</source>
      <translation>Zum Bearbeiten in eine Zelle tippen. Mehrere ausgewählte Zeilen ändern sich gemeinsam.</translation>
    </message>
    <message numerus="yes">
      <source>What you type goes to all %Ln selected rows.</source>
      <translation>
        <numerusform>Ihre Eingabe gilt für die ausgewählte Zeile.</numerusform>
        <numerusform>Ihre Eingabe gilt für alle %Ln ausgewählten Zeilen.</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EstimateDialog</name>
    <message>
      <source>Enter all three times.</source>
      <translation>Geben Sie alle drei Zeiten ein.</translation>
    </message>
    <message>
      <source>How long does the work of “%1” take at its present allocation, without waiting?</source>
      <translation>Wie lange dauert die Arbeit an „%1“ bei der jetzigen Zuteilung, ohne Warten?</translation>
    </message>
    <message>
      <source>Mean time %1, from (a + 4m + b)/6.
cv %2, from a standard deviation of (b − a)/6.</source>
      <translation>Mittlere Dauer %1, aus (a + 4m + b)/6.
cv %2, aus der Standardabweichung (b − a)/6.</translation>
    </message>
    <message>
      <source>Most likely m</source>
      <translation>Am wahrscheinlichsten m</translation>
    </message>
    <message>
      <source>Optimistic a</source>
      <translation>Optimistisch a</translation>
    </message>
    <message>
      <source>Pessimistic b</source>
      <translation>Pessimistisch b</translation>
    </message>
    <message>
      <source>The times must be in order: a ≤ m ≤ b.</source>
      <translation>Die Zeiten müssen geordnet sein: a ≤ m ≤ b.</translation>
    </message>
    <message>
      <source>Three-point estimate</source>
      <translation>Dreipunktschätzung</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Example</name>
    <message>
      <source>&amp;Engine Overhaul</source>
      <translation>&amp;Triebwerksüberholung</translation>
    </message>
    <message>
      <source>&amp;House Building</source>
      <translation>&amp;Hausbau</translation>
    </message>
    <message>
      <source>&amp;Product Certification</source>
      <translation>&amp;Produktzertifizierung</translation>
    </message>
    <message>
      <source>&amp;Repair Shop</source>
      <translation>&amp;Reparaturwerkstatt</translation>
    </message>
    <message>
      <source>A step was added and another dropped since the plan was pinned. What should move?</source>
      <translation>Seit dem Basisplan kam ein Schritt hinzu, und ein anderer entfiel. Was ist umzuverteilen?</translation>
    </message>
    <message>
      <source>Agree brief</source>
      <translation>Auftrag klären</translation>
    </message>
    <message>
      <source>Analysts</source>
      <translation>Statiker</translation>
    </message>
    <message>
      <source>Await parts</source>
      <translation>Auf Teile warten</translation>
    </message>
    <message>
      <source>Calculate loads</source>
      <translation>Lasten berechnen</translation>
    </message>
    <message>
      <source>Check drawings</source>
      <translation>Zeichnungen prüfen</translation>
    </message>
    <message>
      <source>Client review</source>
      <translation>Kundenprüfung</translation>
    </message>
    <message>
      <source>Coat blades</source>
      <translation>Schaufeln beschichten</translation>
    </message>
    <message>
      <source>Design &amp;Office</source>
      <translation>Konstruktions&amp;büro</translation>
    </message>
    <message>
      <source>Design office</source>
      <translation>Konstruktionsbüro</translation>
    </message>
    <message>
      <source>Designers</source>
      <translation>Konstrukteure</translation>
    </message>
    <message>
      <source>Draft concept</source>
      <translation>Konzept entwerfen</translation>
    </message>
    <message>
      <source>Draw details</source>
      <translation>Details zeichnen</translation>
    </message>
    <message>
      <source>Eleven trades and a milestone, with crews as the resource.</source>
      <translation>Elf Gewerke und ein Meilenstein, mit Teams als Ressource.</translation>
    </message>
    <message>
      <source>Engine Overhaul, &amp;Disrupted</source>
      <translation>Triebwerksüberholung, &amp;gestört</translation>
    </message>
    <message>
      <source>Engine overhaul</source>
      <translation>Triebwerksüberholung</translation>
    </message>
    <message>
      <source>Engine overhaul, disrupted</source>
      <translation>Triebwerksüberholung, gestört</translation>
    </message>
    <message>
      <source>Facade</source>
      <translation>Fassade</translation>
    </message>
    <message>
      <source>Factory audit</source>
      <translation>Werksaudit</translation>
    </message>
    <message>
      <source>Fit out</source>
      <translation>Innenausbau</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>Fundament</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Rohbau</translation>
    </message>
    <message>
      <source>Garden</source>
      <translation>Garten</translation>
    </message>
    <message>
      <source>Groundwork</source>
      <translation>Erdarbeiten</translation>
    </message>
    <message>
      <source>House building</source>
      <translation>Hausbau</translation>
    </message>
    <message>
      <source>Inspect</source>
      <translation>Begutachten</translation>
    </message>
    <message>
      <source>Inspectors</source>
      <translation>Prüfer</translation>
    </message>
    <message>
      <source>Issue certificate</source>
      <translation>Zertifikat ausstellen</translation>
    </message>
    <message>
      <source>Its budget allows only one allocation. Choose the Euler scheme for the printed figures.</source>
      <translation>Das Budget erlaubt nur eine Zuteilung. Wählen Sie das Euler-Verfahren für die gedruckten Zahlen.</translation>
    </message>
    <message>
      <source>Leads</source>
      <translation>Projektleiter</translation>
    </message>
    <message>
      <source>Mechanics</source>
      <translation>Mechaniker</translation>
    </message>
    <message>
      <source>New design</source>
      <translation>Neukonstruktion</translation>
    </message>
    <message>
      <source>Order parts</source>
      <translation>Teile bestellen</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>Lackieren</translation>
    </message>
    <message>
      <source>Painters</source>
      <translation>Lackierer</translation>
    </message>
    <message>
      <source>Plaster</source>
      <translation>Putz</translation>
    </message>
    <message>
      <source>Plumbing</source>
      <translation>Sanitär</translation>
    </message>
    <message>
      <source>Product certification</source>
      <translation>Produktzertifizierung</translation>
    </message>
    <message>
      <source>Radio tests</source>
      <translation>Funkprüfung</translation>
    </message>
    <message>
      <source>Reassemble</source>
      <translation>Montieren</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparieren</translation>
    </message>
    <message>
      <source>Repair Shop with &amp;Generated Records</source>
      <translation>Reparaturwerkstatt mit &amp;erzeugten Istdaten</translation>
    </message>
    <message>
      <source>Repair compressor</source>
      <translation>Verdichter reparieren</translation>
    </message>
    <message>
      <source>Repair shop</source>
      <translation>Reparaturwerkstatt</translation>
    </message>
    <message>
      <source>Repair turbine</source>
      <translation>Turbine reparieren</translation>
    </message>
    <message>
      <source>Review design</source>
      <translation>Entwurf prüfen</translation>
    </message>
    <message>
      <source>Roof</source>
      <translation>Dach</translation>
    </message>
    <message>
      <source>Rush</source>
      <translation>Eilauftrag</translation>
    </message>
    <message>
      <source>Safety tests</source>
      <translation>Sicherheitsprüfung</translation>
    </message>
    <message>
      <source>Service gearbox</source>
      <translation>Getriebe warten</translation>
    </message>
    <message>
      <source>Share 30 crews among seven workshops. Drag a goal's slider, and watch the proposal.</source>
      <translation>Verteilen Sie 30 Teams auf sieben Werkstätten. Ziehen Sie am Regler eines Ziels und beobachten Sie den Vorschlag.</translation>
    </message>
    <message>
      <source>Simulated records, not those of a real shop. Which entries do they correct?</source>
      <translation>Simulierte Istdaten, nicht die eines echten Betriebs. Welche Angaben berichtigen sie?</translation>
    </message>
    <message>
      <source>Six single-server stations, whose chain has the 17 states of Table 1.</source>
      <translation>Sechs Stationen mit je einem Bediener, deren Kette die 17 Zustände von Tabelle 1 hat.</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Standard</translation>
    </message>
    <message>
      <source>Strip down</source>
      <translation>Zerlegen</translation>
    </message>
    <message>
      <source>Test run</source>
      <translation>Probelauf</translation>
    </message>
    <message>
      <source>The Paper's Table &amp;1</source>
      <translation>Tabelle &amp;1 des Artikels</translation>
    </message>
    <message>
      <source>The Paper's Table &amp;7</source>
      <translation>Tabelle &amp;7 des Artikels</translation>
    </message>
    <message>
      <source>The laboratories are fixed, and money makes them faster.</source>
      <translation>Die Labore stehen fest, und Geld macht sie schneller.</translation>
    </message>
    <message>
      <source>The paper's Table 1</source>
      <translation>Tabelle 1 des Artikels</translation>
    </message>
    <message>
      <source>The paper's Table 7</source>
      <translation>Tabelle 7 des Artikels</translation>
    </message>
    <message>
      <source>Three teams, rework and rush jobs. Where should the next person go?</source>
      <translation>Drei Teams, Nacharbeit und Eilaufträge. Wohin gehört die nächste Person?</translation>
    </message>
    <message>
      <source>Too many jobs are late. Under What if, find the rule that helps at no cost.</source>
      <translation>Zu viele Aufträge sind verspätet. Finden Sie unter „Was wäre, wenn“ die Regel, die kostenlos hilft.</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Weathertight</source>
      <translation>Wetterfest</translation>
    </message>
    <message>
      <source>Windows</source>
      <translation>Fenster</translation>
    </message>
    <message>
      <source>Wiring</source>
      <translation>Elektrik</translation>
    </message>
    <message>
      <source>Write report</source>
      <translation>Bericht schreiben</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Exporter</name>
    <message>
      <source>&amp;Activities…</source>
      <translation>&amp;Vorgänge…</translation>
    </message>
    <message>
      <source>&amp;Copy Picture</source>
      <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
      <source>&amp;Distribution of the Completion Time…</source>
      <translation>Verteilung der &amp;Durchlaufzeit…</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>&amp;Exportieren</translation>
    </message>
    <message>
      <source>&amp;Export Picture…</source>
      <translation>Bild &amp;exportieren…</translation>
    </message>
    <message>
      <source>&amp;Network as DOT…</source>
      <translation>&amp;Netzplan als DOT…</translation>
    </message>
    <message>
      <source>&amp;Picture</source>
      <translation>B&amp;ild</translation>
    </message>
    <message>
      <source>&amp;Print…</source>
      <translation>&amp;Drucken…</translation>
    </message>
    <message>
      <source>&amp;Report as PDF…</source>
      <translation>&amp;Bericht als PDF…</translation>
    </message>
    <message>
      <source>&amp;States…</source>
      <translation>Z&amp;ustände…</translation>
    </message>
    <message>
      <source>A&amp;llocation…</source>
      <translation>&amp;Zuteilung…</translation>
    </message>
    <message>
      <source>A&amp;oA Network as DOT…</source>
      <translation>&amp;Pfeilnetz als DOT…</translation>
    </message>
    <message>
      <source>All &amp;Tables…</source>
      <translation>Alle &amp;Tabellen…</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>CSV-Tabelle</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Copying the picture…</source>
      <translation>Bild wird kopiert…</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportieren</translation>
    </message>
    <message>
      <source>Exported to %1.</source>
      <translation>Nach %1 exportiert.</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>Export läuft</translation>
    </message>
    <message>
      <source>Exporting to %1…</source>
      <translation>Export nach %1…</translation>
    </message>
    <message>
      <source>Generator &amp;Q as Matrix Market…</source>
      <translation>Generator &amp;Q als Matrix Market…</translation>
    </message>
    <message>
      <source>Graphviz graph</source>
      <translation>Graphviz-Graph</translation>
    </message>
    <message>
      <source>K&amp;inds…</source>
      <translation>A&amp;rten…</translation>
    </message>
    <message>
      <source>Matrix Market file</source>
      <translation>Matrix-Market-Datei</translation>
    </message>
    <message>
      <source>Nothing was exported. %1</source>
      <translation>Es wurde nichts exportiert. %1</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF-Dokument</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG-Bild</translation>
    </message>
    <message>
      <source>Printing the report…</source>
      <translation>Bericht wird gedruckt…</translation>
    </message>
    <message>
      <source>Projects &amp;Under Way…</source>
      <translation>&amp;Laufende Projekte…</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>SVG-Zeichnung</translation>
    </message>
    <message>
      <source>T&amp;eams…</source>
      <translation>Tea&amp;ms…</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>Das Bild ist in der Zwischenablage.</translation>
    </message>
    <message>
      <source>The report was sent to the printer.</source>
      <translation>Der Bericht wurde an den Drucker gesendet.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FatesPage</name>
    <message>
      <source>The projects under way, under each plan</source>
      <translation>Die laufenden Projekte unter jedem Plan</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FileKeeper</name>
    <message>
      <source>&amp;Don't Save</source>
      <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
      <source>&amp;Overwrite</source>
      <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
      <source>&amp;Reload</source>
      <translation>&amp;Neu laden</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>DynPERT did not close properly. It kept an unsaved project (%1).</source>
      <translation>DynPERT wurde nicht ordnungsgemäß beendet. Ein ungespeichertes Projekt ist erhalten (%1).</translation>
    </message>
    <message>
      <source>DynPERT did not close properly. It kept your changes to “%1” (%2).</source>
      <translation>DynPERT wurde nicht ordnungsgemäß beendet. Ihre Änderungen an „%1“ sind erhalten (%2).</translation>
    </message>
    <message>
      <source>DynPERT projects (*.dynpert)</source>
      <translation>DynPERT-Projekte (*.dynpert)</translation>
    </message>
    <message>
      <source>Further messages: %1.</source>
      <translation>Weitere Meldungen: %1.</translation>
    </message>
    <message>
      <source>Keep Mine</source>
      <translation>Meine behalten</translation>
    </message>
    <message>
      <source>Nothing on disk was changed, and your work is still open. You can save it elsewhere.</source>
      <translation>Auf dem Datenträger wurde nichts geändert, und Ihre Arbeit ist noch geöffnet. Sie können sie anderswo speichern.</translation>
    </message>
    <message>
      <source>Open a Project</source>
      <translation>Projekt öffnen</translation>
    </message>
    <message>
      <source>Otherwise they will be lost.</source>
      <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
      <source>Overwriting it loses those changes. Saving under another name keeps both.</source>
      <translation>Beim Überschreiben gehen diese Änderungen verloren. Unter anderem Namen bleibt beides erhalten.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>Neu laden</translation>
    </message>
    <message>
      <source>Reload “%1”?</source>
      <translation>„%1“ neu laden?</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <source>Save the Project</source>
      <translation>Projekt speichern</translation>
    </message>
    <message>
      <source>Save the changes to “%1”?</source>
      <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
      <source>The project was not saved.</source>
      <translation>Das Projekt wurde nicht gespeichert.</translation>
    </message>
    <message>
      <source>The work was not recovered.</source>
      <translation>Die Arbeit wurde nicht wiederhergestellt.</translation>
    </message>
    <message>
      <source>Unsaved changes would not survive a crash. %1</source>
      <translation>Ungespeicherte Änderungen würden einen Absturz nicht überstehen. %1</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <source>Your unsaved changes will be lost.</source>
      <translation>Ihre ungespeicherten Änderungen gehen verloren.</translation>
    </message>
    <message>
      <source>“%1” has changed on disk since it was opened or saved.</source>
      <translation>„%1“ wurde seit dem Öffnen oder Speichern auf dem Datenträger geändert.</translation>
    </message>
    <message>
      <source>“%1” was changed by another program.</source>
      <translation>„%1“ wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
      <source>“%1” was moved or deleted by another program.</source>
      <translation>„%1“ wurde von einem anderen Programm verschoben oder gelöscht.</translation>
    </message>
    <message>
      <source>“%1” was not opened.</source>
      <translation>„%1“ wurde nicht geöffnet.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FormulaBox</name>
    <message>
      <source>This comes to %1 at x = %2.</source>
      <translation>Das ergibt %1 bei x = %2.</translation>
    </message>
    <message>
      <source>This comes to %1.</source>
      <translation>Das ergibt %1.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FormulaLocale</name>
    <message>
      <source>“%1” may be one number or two. Separate the values with “;”.</source>
      <translation>„%1“ kann eine Zahl sein oder zwei. Trennen Sie die Werte mit „;“.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::GoalPanel</name>
    <message>
      <source>&amp;Accept Plan</source>
      <translation>Plan a&amp;nnehmen</translation>
    </message>
    <message>
      <source>&amp;Apply Proposal</source>
      <translation>Vorschlag a&amp;nwenden</translation>
    </message>
    <message>
      <source>&amp;Pin Baseline</source>
      <translation>&amp;Basisplan festhalten</translation>
    </message>
    <message>
      <source>&amp;Remove Baseline</source>
      <translation>Basisplan &amp;entfernen</translation>
    </message>
    <message>
      <source>&amp;Suggest Goals</source>
      <translation>&amp;Ziele vorschlagen</translation>
    </message>
    <message>
      <source>Accept plan</source>
      <translation>Plan annehmen</translation>
    </message>
    <message>
      <source>Already in place</source>
      <translation>Bereits umgesetzt</translation>
    </message>
    <message>
      <source>Apply proposal</source>
      <translation>Vorschlag anwenden</translation>
    </message>
    <message>
      <source>Cheapest Plan That Is on &amp;Time…</source>
      <translation>&amp;Günstigster termingerechter Plan…</translation>
    </message>
    <message>
      <source>Cheapest Plan That Is on Time</source>
      <translation>Günstigster termingerechter Plan</translation>
    </message>
    <message>
      <source>Cost, at most</source>
      <translation>Kosten, höchstens</translation>
    </message>
    <message>
      <source>Make the proposal the current allocation and the new baseline.</source>
      <translation>Den Vorschlag zur aktuellen Zuteilung und zum neuen Basisplan machen.</translation>
    </message>
    <message>
      <source>Make the proposal the current allocation.</source>
      <translation>Den Vorschlag zur aktuellen Zuteilung machen.</translation>
    </message>
    <message>
      <source>On time, at least (%)</source>
      <translation>Termintreue, mindestens (%)</translation>
    </message>
    <message>
      <source>Q&amp;uickest Plan for a Cost…</source>
      <translation>Schnellster Plan für gegebene K&amp;osten…</translation>
    </message>
    <message>
      <source>Quickest Plan for a Cost</source>
      <translation>Schnellster Plan für gegebene Kosten</translation>
    </message>
    <message>
      <source>Record the network and its allocation. After a later change, the proposal says what to move.</source>
      <translation>Netzplan und Zuteilung festhalten. Nach einer späteren Änderung sagt der Vorschlag, was umzuverteilen ist.</translation>
    </message>
    <message>
      <source>Remove baseline</source>
      <translation>Basisplan entfernen</translation>
    </message>
    <message>
      <source>Set each goal to the best value that the project can reach, with weights that make all goals count alike.</source>
      <translation>Jedes Ziel auf den besten erreichbaren Wert setzen, mit Gewichten, bei denen alle Ziele gleich zählen.</translation>
    </message>
    <message>
      <source>Suggest goals</source>
      <translation>Ziele vorschlagen</translation>
    </message>
    <message>
      <source>Suggesting…</source>
      <translation>Wird ermittelt…</translation>
    </message>
    <message>
      <source>The goals are replaced by two: the least cost, and a hard limit on the share of projects that are on time.</source>
      <translation>Die Ziele werden durch zwei ersetzt: die geringsten Kosten und eine feste Grenze für den Anteil termingerechter Projekte.</translation>
    </message>
    <message>
      <source>The goals are replaced by two: the least mean time, and a hard limit on the cost.</source>
      <translation>Die Ziele werden durch zwei ersetzt: die geringste mittlere Dauer und eine feste Grenze für die Kosten.</translation>
    </message>
    <message>
      <source>▲ proposed</source>
      <translation>▲ Vorschlag</translation>
    </message>
    <message>
      <source>△ current</source>
      <translation>△ aktuell</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::GoalRow</name>
    <message>
      <source>%1 points</source>
      <translation>%1 Punkte</translation>
    </message>
    <message>
      <source>At least</source>
      <translation>Mindestens</translation>
    </message>
    <message>
      <source>At most</source>
      <translation>Höchstens</translation>
    </message>
    <message>
      <source>Change the goal for %1</source>
      <translation>Ziel für %1 ändern</translation>
    </message>
    <message>
      <source>Change the weight of %1</source>
      <translation>Gewicht für %1 ändern</translation>
    </message>
    <message>
      <source>Drop the goal for %1</source>
      <translation>Ziel für %1 aufgeben</translation>
    </message>
    <message>
      <source>Goal for %1</source>
      <translation>Ziel für %1</translation>
    </message>
    <message>
      <source>Hard limit</source>
      <translation>Feste Grenze</translation>
    </message>
    <message>
      <source>How far off the two figures above may be, at 95% confidence</source>
      <translation>Wie weit die beiden Werte darüber abweichen können, bei 95 % Konfidenz</translation>
    </message>
    <message>
      <source>Its share of all weights is %1.</source>
      <translation>Sein Anteil an allen Gewichten ist %1.</translation>
    </message>
    <message>
      <source>Missed by %1</source>
      <translation>Um %1 verfehlt</translation>
    </message>
    <message>
      <source>Missed by %1 · binding</source>
      <translation>Um %1 verfehlt · bindend</translation>
    </message>
    <message>
      <source>Pursue the goal for %1</source>
      <translation>Ziel für %1 verfolgen</translation>
    </message>
    <message>
      <source>The cost of all activities' resources (f₁).</source>
      <translation>Die Kosten der Ressourcen aller Vorgänge (f₁).</translation>
    </message>
    <message>
      <source>The cost of moving resources away from the baseline (f₅).</source>
      <translation>Die Kosten dafür, Ressourcen gegenüber dem Basisplan umzuverteilen (f₅).</translation>
    </message>
    <message>
      <source>The goal b: the value to aim for. The slider spans what the project can reach.</source>
      <translation>Das Ziel b: der angestrebte Wert. Der Regler umfasst, was das Projekt erreichen kann.</translation>
    </message>
    <message>
      <source>The mean time from a project's arrival until it is done (f₂).</source>
      <translation>Die mittlere Zeit vom Eintreffen eines Projekts bis zu seinem Abschluss (f₂).</translation>
    </message>
    <message>
      <source>The share of projects that are done by the deadline (f₄).</source>
      <translation>Der Anteil der Projekte, die innerhalb der Frist fertig werden (f₄).</translation>
    </message>
    <message>
      <source>The variance of that time (f₃). The smaller it is, the surer a promised date.</source>
      <translation>Die Varianz dieser Zeit (f₃). Je kleiner sie ist, desto verlässlicher ein zugesagter Termin.</translation>
    </message>
    <message>
      <source>The weight c: how far this goal may give way, compared with the others. A smaller weight is stricter, and 0, at the slider's start, is a hard limit.</source>
      <translation>Das Gewicht c: wie weit dieses Ziel im Vergleich zu den anderen nachgeben darf. Ein kleineres Gewicht ist strenger, und 0, am Anfang des Reglers, ist eine feste Grenze.</translation>
    </message>
    <message>
      <source>This goal does not bind: easing it would not lower z for this allocation.</source>
      <translation>Dieses Ziel bindet nicht: Es zu lockern, würde z bei dieser Zuteilung nicht senken.</translation>
    </message>
    <message>
      <source>This goal is binding: it is what keeps z from being lower. Ease it, and the other goals can improve.</source>
      <translation>Dieses Ziel ist bindend: Seinetwegen ist z nicht kleiner. Lockern Sie es, dann können die anderen Ziele besser erreicht werden.</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <source>Weight of %1</source>
      <translation>Gewicht für %1</translation>
    </message>
    <message>
      <source>With the current allocation</source>
      <translation>Mit der aktuellen Zuteilung</translation>
    </message>
    <message>
      <source>With the proposal</source>
      <translation>Mit dem Vorschlag</translation>
    </message>
    <message>
      <source>✓ Hard limit, kept</source>
      <translation>✓ Feste Grenze gehalten</translation>
    </message>
    <message>
      <source>✓ Hard limit, kept · binding</source>
      <translation>✓ Feste Grenze gehalten · bindend</translation>
    </message>
    <message>
      <source>✓ Met</source>
      <translation>✓ Erreicht</translation>
    </message>
    <message>
      <source>✓ Met · binding</source>
      <translation>✓ Erreicht · bindend</translation>
    </message>
    <message>
      <source>✗ Hard limit, broken by %1</source>
      <translation>✗ Feste Grenze, um %1 verletzt</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::HelpWindow</name>
    <message>
      <source>Explanation</source>
      <translation>Erklärung</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <source>No topic has these words.</source>
      <translation>Kein Thema enthält diese Wörter.</translation>
    </message>
    <message>
      <source>Search the help</source>
      <translation>Hilfe durchsuchen</translation>
    </message>
    <message>
      <source>See also: %1</source>
      <translation>Siehe auch: %1</translation>
    </message>
    <message>
      <source>Terms</source>
      <translation>Begriffe</translation>
    </message>
    <message>
      <source>Topics</source>
      <translation>Themen</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>Ansichten</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ImportDialog</name>
    <message>
      <source>&amp;Import</source>
      <translation>&amp;Importieren</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>&amp;Importieren…</translation>
    </message>
    <message>
      <source>&amp;Project</source>
      <translation>&amp;Projekt</translation>
    </message>
    <message>
      <source>Ac&amp;tivities</source>
      <translation>&amp;Vorgänge</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Alle Dateien (*)</translation>
    </message>
    <message>
      <source>C&amp;olumns</source>
      <translation>&amp;Spalten</translation>
    </message>
    <message>
      <source>Import Copied Ce&amp;lls…</source>
      <translation>&amp;Kopierte Zellen importieren…</translation>
    </message>
    <message>
      <source>Import a Plan</source>
      <translation>Plan importieren</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Tables, schedules and benchmarks (%1)</source>
      <translation>Tabellen, Terminpläne und Benchmarks (%1)</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>Teams</translation>
    </message>
    <message>
      <source>The clipboard</source>
      <translation>Die Zwischenablage</translation>
    </message>
    <message>
      <source>The imported activities</source>
      <translation>Die importierten Vorgänge</translation>
    </message>
    <message>
      <source>The imported teams</source>
      <translation>Die importierten Teams</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>„%1“</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ImportReport</name>
    <message>
      <source>%1 · Teams: %L2</source>
      <translation>%1 · Teams: %L2</translation>
    </message>
    <message>
      <source>%L1 more</source>
      <translation>%L1 weitere</translation>
    </message>
    <message>
      <source>Activities: %L1 · Links: %L2</source>
      <translation>Vorgänge: %L1 · Verknüpfungen: %L2</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>Zuteilung</translation>
    </message>
    <message>
      <source>CV</source>
      <translation>VK</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Done by</source>
      <translation>Erledigt von</translation>
    </message>
    <message>
      <source>ID</source>
      <translation>ID</translation>
    </message>
    <message>
      <source>Its activities</source>
      <translation>Seine Vorgänge</translation>
    </message>
    <message>
      <source>MS Project XML</source>
      <translation>MS-Project-XML</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>Max.</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>Mittlere Dauer</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>Min.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Predecessors</source>
      <translation>Vorgänger</translation>
    </message>
    <message>
      <source>Servers</source>
      <translation>Bediener</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>a GanttProject file</source>
      <translation>GanttProject-Datei</translation>
    </message>
    <message>
      <source>a PSPLIB benchmark</source>
      <translation>PSPLIB-Benchmark</translation>
    </message>
    <message>
      <source>a Patterson benchmark</source>
      <translation>Patterson-Benchmark</translation>
    </message>
    <message>
      <source>a Primavera file</source>
      <translation>Primavera-Datei</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>a workbook</source>
      <translation>Arbeitsmappe</translation>
    </message>
    <message>
      <source>its own servers</source>
      <translation>eigenen Bedienern</translation>
    </message>
    <message>
      <source>milestone</source>
      <translation>Meilenstein</translation>
    </message>
    <message>
      <source>nobody: a wait</source>
      <translation>niemandem: Liegezeit</translation>
    </message>
    <message>
      <source>projects per %1. The file has no rate, so enter yours.</source>
      <translation>Projekte je %1. Die Datei nennt keine Rate; geben Sie Ihre ein.</translation>
    </message>
    <message>
      <source>unit of time</source>
      <translation>Zeiteinheit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ImportSettings</name>
    <message>
      <source>&amp;Arrival rate λ</source>
      <translation>&amp;Ankunftsrate λ</translation>
    </message>
    <message>
      <source>C&amp;V of fixed durations</source>
      <translation>V&amp;K fester Dauern</translation>
    </message>
    <message>
      <source>How much a duration varies from one project to the next: its standard deviation over its mean. 0 is always the same, and 1 is exponential.</source>
      <translation>Wie stark eine Dauer von Projekt zu Projekt streut: ihre Standardabweichung geteilt durch ihren Mittelwert. 0 ist immer gleich, 1 ist exponentiell.</translation>
    </message>
    <message>
      <source>Markov chain</source>
      <translation>Markow-Kette</translation>
    </message>
    <message>
      <source>Mode&amp;l</source>
      <translation>Mode&amp;ll</translation>
    </message>
    <message>
      <source>Real queues</source>
      <translation>Wirkliche Warteschlangen</translation>
    </message>
    <message>
      <source>The real queues keep the file's resources, lags and progress. The paper's Markov chain leaves them out, and is solved exactly.</source>
      <translation>Die wirklichen Warteschlangen behalten Ressourcen, Zeitabstände und Fortschritt der Datei. Die Markow-Kette des Artikels lässt sie weg und wird exakt gelöst.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::InputsPage</name>
    <message>
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <source>Measured in the records, not fitted. Tick those to use in the project.</source>
      <translation>In den Istdaten gemessen, nicht angepasst. Haken Sie an, was gelten soll.</translation>
    </message>
    <message>
      <source>Take over %L1</source>
      <translation>%L1 übernehmen</translation>
    </message>
    <message>
      <source>Take over measured inputs</source>
      <translation>Gemessene Eingaben übernehmen</translation>
    </message>
    <message>
      <source>The measured inputs</source>
      <translation>Die gemessenen Eingaben</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::InsightText</name>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>Allocation: %1</source>
      <translation>Zuteilung: %1</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::LanguageMenu</name>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Sprache</translation>
    </message>
    <message>
      <source>Follow the &amp;System</source>
      <translation>Wie das &amp;System</translation>
    </message>
    <message>
      <source>Translated by a language model</source>
      <translation>Von einem Sprachmodell übersetzt</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ListText</name>
    <message>
      <source>; </source>
      <translation>; </translation>
    </message>
    <message>
      <source>and %L1 more</source>
      <translation>und %L1 weitere</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MainWindow</name>
    <message>
      <source>&amp;About DynPERT</source>
      <translation>Ü&amp;ber DynPERT</translation>
    </message>
    <message>
      <source>&amp;Clear the List</source>
      <translation>&amp;Liste leeren</translation>
    </message>
    <message>
      <source>&amp;Close Window</source>
      <translation>Fenster s&amp;chließen</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>&amp;Dunkel</translation>
    </message>
    <message>
      <source>&amp;Getting Started</source>
      <translation>&amp;Erste Schritte</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>&amp;Hell</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>&amp;Neu</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>&amp;Layout zurücksetzen</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <source>A&amp;ppearance</source>
      <translation>&amp;Darstellung</translation>
    </message>
    <message>
      <source>About DynPERT</source>
      <translation>Über DynPERT</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>Vorgänge</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Add a Project Under &amp;Way</source>
      <translation>&amp;Laufendes Projekt hinzufügen</translation>
    </message>
    <message>
      <source>AoA network</source>
      <translation>Pfeilnetz</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>Durchlaufzeit</translation>
    </message>
    <message>
      <source>Follow the &amp;System</source>
      <translation>Wie das &amp;System</translation>
    </message>
    <message>
      <source>Free software under the GNU General Public License, version 3 or later, with no warranty. Built with Qt %1, QCustomPlot, Eigen, NLopt and muParser.</source>
      <translation>Freie Software unter der GNU General Public License, Version 3 oder später, ohne Gewährleistung. Erstellt mit Qt %1, QCustomPlot, Eigen, NLopt und muParser.</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <source>Help on This &amp;View</source>
      <translation>Hilfe zu dieser &amp;Ansicht</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>Arten</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Netzplan</translation>
    </message>
    <message>
      <source>New &amp;Window</source>
      <translation>Neues Fens&amp;ter</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Re&amp;compute</source>
      <translation>Neu be&amp;rechnen</translation>
    </message>
    <message>
      <source>Read Recor&amp;ds…</source>
      <translation>Istdaten &amp;lesen…</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>Umverteilung</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Istdaten</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <source>Saved to %1</source>
      <translation>Gespeichert in %1</translation>
    </message>
    <message>
      <source>Shares resources among the activities of projects that keep arriving, and shows what to move when the network changes.</source>
      <translation>Verteilt Ressourcen auf die Vorgänge laufend eintreffender Projekte und zeigt, was umzuverteilen ist, wenn sich der Netzplan ändert.</translation>
    </message>
    <message>
      <source>States</source>
      <translation>Zustände</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>Teams</translation>
    </message>
    <message>
      <source>The model is that of Yaghoubi, Noori and Bagherpour, “Resource allocation in multi-server dynamic PERT networks using multi-objective programming and Markov process”.</source>
      <translation>Das Modell stammt von Yaghoubi, Noori und Bagherpour, „Resource allocation in multi-server dynamic PERT networks using multi-objective programming and Markov process“.</translation>
    </message>
    <message>
      <source>The translations were made by a language model, and no native speaker has checked them.</source>
      <translation>Die Übersetzungen stammen von einem Sprachmodell und wurden nicht muttersprachlich geprüft.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <source>Trade-offs</source>
      <translation>Abwägung</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>Was wäre, wenn</translation>
    </message>
    <message>
      <source>Working Calen&amp;dar…</source>
      <translation>Arbeitskalen&amp;der…</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MappingEditor</name>
    <message>
      <source>&amp;Durations in</source>
      <translation>&amp;Dauern in</translation>
    </message>
    <message>
      <source>Active</source>
      <translation>Aktiv</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>Zuteilung</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>By bold rows</source>
      <translation>Nach fetten Zeilen</translation>
    </message>
    <message>
      <source>By dates</source>
      <translation>Nach Terminen</translation>
    </message>
    <message>
      <source>By dotted ids</source>
      <translation>Nach Kennungen</translation>
    </message>
    <message>
      <source>By groups</source>
      <translation>Nach Gruppen</translation>
    </message>
    <message>
      <source>By indents</source>
      <translation>Nach Einzügen</translation>
    </message>
    <message>
      <source>CV</source>
      <translation>Variationskoeffizient</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Häufigkeit</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>Änderungskosten</translation>
    </message>
    <message>
      <source>Comma (1,5)</source>
      <translation>Komma (1,5)</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Cost per server</source>
      <translation>Kosten je Bediener</translation>
    </message>
    <message>
      <source>Day first (31/12)</source>
      <translation>Tag zuerst (31/12)</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Tagen</translation>
    </message>
    <message>
      <source>Decimal &amp;mark</source>
      <translation>Dezi&amp;malzeichen</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Dauer</translation>
    </message>
    <message>
      <source>Events (1-2)</source>
      <translation>Ereignisse (1-2)</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>For a kind</source>
      <translation>Für eine Art</translation>
    </message>
    <message>
      <source>From event</source>
      <translation>Anfangsereignis</translation>
    </message>
    <message>
      <source>Hidde&amp;n rows</source>
      <translation>Aus&amp;geblendete Zeilen</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <source>ID</source>
      <translation>ID</translation>
    </message>
    <message>
      <source>Lag</source>
      <translation>Zeitabstand</translation>
    </message>
    <message>
      <source>Leave them out</source>
      <translation>Weglassen</translation>
    </message>
    <message>
      <source>Link type</source>
      <translation>Verknüpfungsart</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>Max.</translation>
    </message>
    <message>
      <source>Milestone</source>
      <translation>Meilenstein</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>Min.</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Modus</translation>
    </message>
    <message>
      <source>Month first (12/31)</source>
      <translation>Monat zuerst (12/31)</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>Monaten</translation>
    </message>
    <message>
      <source>Most likely</source>
      <translation>Am wahrscheinlichsten</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Nicht verwendet</translation>
    </message>
    <message>
      <source>O&amp;rder of the dates</source>
      <translation>Reihen&amp;folge im Datum</translation>
    </message>
    <message>
      <source>Optimistic</source>
      <translation>Optimistisch</translation>
    </message>
    <message>
      <source>Outline level</source>
      <translation>Gliederungsebene</translation>
    </message>
    <message>
      <source>Parent</source>
      <translation>Übergeordnet</translation>
    </message>
    <message>
      <source>Pessimistic</source>
      <translation>Pessimistisch</translation>
    </message>
    <message>
      <source>Point (1.5)</source>
      <translation>Punkt (1.5)</translation>
    </message>
    <message>
      <source>Position X</source>
      <translation>Position X</translation>
    </message>
    <message>
      <source>Position Y</source>
      <translation>Position Y</translation>
    </message>
    <message>
      <source>Predecessors</source>
      <translation>Vorgänger</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Fortschritt</translation>
    </message>
    <message>
      <source>Read them</source>
      <translation>Lesen</translation>
    </message>
    <message>
      <source>Rework chance</source>
      <translation>Nacharbeitsquote</translation>
    </message>
    <message>
      <source>Rework from</source>
      <translation>Nacharbeit ab</translation>
    </message>
    <message>
      <source>Servers</source>
      <translation>Bediener</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <source>Successors</source>
      <translation>Nachfolger</translation>
    </message>
    <message>
      <source>Summar&amp;y rows</source>
      <translation>Sammelze&amp;ilen</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Sammelvorgang</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>To event</source>
      <translation>Endereignis</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>WBS</source>
      <translation>PSP-Code</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Liegezeit</translation>
    </message>
    <message>
      <source>Weeks</source>
      <translation>Wochen</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Jahren</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MarginalsReport</name>
    <message>
      <source>%1 (above its max)</source>
      <translation>%1 (über Max.)</translation>
    </message>
    <message>
      <source>%1 (below its min)</source>
      <translation>%1 (unter Min.)</translation>
    </message>
    <message>
      <source>%1: %2 %3</source>
      <translation>%1: %2 %3</translation>
    </message>
    <message>
      <source>%1: change</source>
      <translation>%1: Änderung</translation>
    </message>
    <message>
      <source>From %1 simulated projects, with 95% intervals.</source>
      <translation>Aus %1 simulierten Projekten, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>Sampled from %1 projects of the model, with 95% intervals.</source>
      <translation>Stichprobe von %1 Projekten des Modells, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>Team or station</source>
      <translation>Team/Station</translation>
    </message>
    <message>
      <source>The change</source>
      <translation>Die Änderung</translation>
    </message>
    <message>
      <source>overloads</source>
      <translation>überlastet</translation>
    </message>
    <message>
      <source>points</source>
      <translation>Punkte</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MarginalsView</name>
    <message>
      <source>No station can spare a unit.</source>
      <translation>Keine Station kann eine Einheit entbehren.</translation>
    </message>
    <message>
      <source>No station can take another unit.</source>
      <translation>Keine Station kann eine weitere Einheit aufnehmen.</translation>
    </message>
    <message>
      <source>One less</source>
      <translation>Eine weniger</translation>
    </message>
    <message>
      <source>One more</source>
      <translation>Eine mehr</translation>
    </message>
    <message>
      <source>One unit more or less</source>
      <translation>Eine Einheit mehr oder weniger</translation>
    </message>
    <message>
      <source>Rank by</source>
      <translation>Ordnen nach</translation>
    </message>
    <message>
      <source>Ranking the stations</source>
      <translation>Stationen werden geordnet</translation>
    </message>
    <message>
      <source>Stations ranked by the effect of one unit</source>
      <translation>Stationen, geordnet nach der Wirkung einer Einheit</translation>
    </message>
    <message>
      <source>The effect of one unit</source>
      <translation>Die Wirkung einer Einheit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MatchEditor</name>
    <message>
      <source>Add all that are left out</source>
      <translation>Alle ausgelassenen hinzufügen</translation>
    </message>
    <message>
      <source>Add it as a new activity</source>
      <translation>Als neuen Vorgang hinzufügen</translation>
    </message>
    <message>
      <source>An added activity has its measured time and chance, and no links yet.</source>
      <translation>Ein hinzugefügter Vorgang hat seine gemessene Dauer und Häufigkeit, aber noch keine Verknüpfungen.</translation>
    </message>
    <message>
      <source>In the network</source>
      <translation>Im Netzplan</translation>
    </message>
    <message>
      <source>In the records</source>
      <translation>In den Istdaten</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>Auslassen</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Durchgänge</translation>
    </message>
    <message>
      <source>The activities of the records</source>
      <translation>Die Vorgänge der Istdaten</translation>
    </message>
    <message>
      <source>What “%1” is in the network</source>
      <translation>Was „%1“ im Netzplan ist</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Menus</name>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <source>&amp;Network</source>
      <translation>&amp;Netzplan</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>Bei&amp;spiele</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Werkzeugleiste</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MethodMenu</name>
    <message>
      <source>&amp;Automatic</source>
      <translation>&amp;Automatisch</translation>
    </message>
    <message>
      <source>&amp;Count the grid</source>
      <translation>&amp;Raster zählen</translation>
    </message>
    <message>
      <source>&amp;Exact</source>
      <translation>&amp;Exakt</translation>
    </message>
    <message>
      <source>&amp;Horizon</source>
      <translation>&amp;Horizont</translation>
    </message>
    <message>
      <source>&amp;Method</source>
      <translation>&amp;Methode</translation>
    </message>
    <message>
      <source>&amp;Sampled</source>
      <translation>&amp;Stichprobe</translation>
    </message>
    <message>
      <source>&amp;Steps R</source>
      <translation>&amp;Schritte R</translation>
    </message>
    <message>
      <source>Always solves the chain exactly, and refuses one that is too large.</source>
      <translation>Löst die Kette immer exakt und lehnt eine zu große ab.</translation>
    </message>
    <message>
      <source>E&amp;uler Scheme…</source>
      <translation>E&amp;uler-Verfahren…</translation>
    </message>
    <message>
      <source>Estimates the same model by Monte Carlo, with 95% intervals.</source>
      <translation>Schätzt dasselbe Modell per Monte-Carlo-Methode, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>Euler Scheme</source>
      <translation>Euler-Verfahren</translation>
    </message>
    <message>
      <source>From 0, as in the printed equation</source>
      <translation>Ab 0, wie in der gedruckten Gleichung</translation>
    </message>
    <message>
      <source>From 1, as in Table 7</source>
      <translation>Ab 1, wie in Tabelle 7</translation>
    </message>
    <message>
      <source>Solves the chain exactly where that is affordable, and samples otherwise.</source>
      <translation>Löst die Kette exakt, wo der Aufwand vertretbar ist, und zieht sonst Stichproben.</translation>
    </message>
    <message>
      <source>The paper's model (18) takes R steps over a horizon, and leaves out the projects that take longer. Use it to compare with published figures.</source>
      <translation>Modell (18) des Artikels macht R Schritte über einen Horizont und lässt die Projekte weg, die länger dauern. Es dient dem Vergleich mit veröffentlichten Zahlen.</translation>
    </message>
    <message>
      <source>The paper's time grid, for comparison with published figures.</source>
      <translation>Das Zeitraster des Artikels, zum Vergleich mit veröffentlichten Zahlen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ModelComparison</name>
    <message>
      <source>Comparing the models</source>
      <translation>Modelle werden verglichen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ModelSwitch</name>
    <message>
      <source>Mar&amp;kov Chain</source>
      <translation>Markow-&amp;Kette</translation>
    </message>
    <message>
      <source>Plan on the Markov chain</source>
      <translation>Mit der Markow-Kette planen</translation>
    </message>
    <message>
      <source>Plan on the paper's Markov chain. It is solved exactly and proves its best plan, but takes every cv as 1 and the stations as independent.</source>
      <translation>Mit der Markow-Kette des Aufsatzes planen. Sie wird exakt gelöst und beweist ihren besten Plan, nimmt aber jeden cv als 1 und die Stationen als unabhängig an.</translation>
    </message>
    <message>
      <source>Plan on the real queues</source>
      <translation>Mit den wirklichen Warteschlangen planen</translation>
    </message>
    <message>
      <source>Plan on the simulated queues, with each activity's cv, teams, kinds and rework. Figures come with their errors.</source>
      <translation>Mit den simulierten Warteschlangen planen: mit dem cv jedes Vorgangs, Teams, Arten und Nacharbeit. Die Zahlen kommen mit ihren Fehlern.</translation>
    </message>
    <message>
      <source>Real &amp;Queues</source>
      <translation>Wirkliche Warte&amp;schlangen</translation>
    </message>
    <message>
      <source>The Markov chain cannot hold this entry, so this project is now planned on the real queues.</source>
      <translation>Die Markow-Kette kann diesen Eintrag nicht abbilden; dieses Projekt wird daher jetzt mit den wirklichen Warteschlangen geplant.</translation>
    </message>
    <message>
      <source>The Markov chain takes every cv as 1, so this project is now planned on the real queues.</source>
      <translation>Die Markow-Kette nimmt jeden cv als 1 an; dieses Projekt wird daher jetzt mit den wirklichen Warteschlangen geplant.</translation>
    </message>
    <message>
      <source>This project has work times whose cv is not 1. The Markov chain ignores that, so its figures may be far off.</source>
      <translation>Dieses Projekt hat Bearbeitungszeiten, deren cv nicht 1 ist. Die Markow-Kette übergeht das, ihre Werte können also weit danebenliegen.</translation>
    </message>
    <message>
      <source>Use the real queues</source>
      <translation>Wirkliche Warteschlangen verwenden</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MovesPage</name>
    <message>
      <source>Allocation before and after</source>
      <translation>Zuteilung vorher und nachher</translation>
    </message>
    <message>
      <source>As allocated now. %1</source>
      <translation>Wie derzeit zugeteilt. %1</translation>
    </message>
    <message>
      <source>Changes to the network</source>
      <translation>Änderungen am Netzplan</translation>
    </message>
    <message>
      <source>Comparing with the baseline</source>
      <translation>Vergleich mit dem Basisplan</translation>
    </message>
    <message>
      <source>Reactive plan. %1</source>
      <translation>Reaktiver Plan. %1</translation>
    </message>
    <message>
      <source>Who goes where</source>
      <translation>Wer wohin geht</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MovesReport</name>
    <message>
      <source>%1 freed: %2 · Added: %3 · Change cost: %4</source>
      <translation>%1 frei geworden: %2 · Hinzugefügt: %3 · Änderungskosten: %4</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Add %1 to “%2”</source>
      <translation>%1 zu „%2“ hinzufügen</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Nachher</translation>
    </message>
    <message>
      <source>Altered the work or cost of “%1”</source>
      <translation>Arbeit oder Kosten von „%1“ geändert</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <source>Before ▭  After ▬</source>
      <translation>Vorher ▭  Nachher ▬</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>Änderungskosten</translation>
    </message>
    <message>
      <source>Changes to the network</source>
      <translation>Änderungen am Netzplan</translation>
    </message>
    <message>
      <source>Deleted “%1”</source>
      <translation>Gelöscht: „%1“</translation>
    </message>
    <message>
      <source>In the baseline</source>
      <translation>Im Basisplan</translation>
    </message>
    <message>
      <source>Inserted “%1”</source>
      <translation>Eingefügt: „%1“</translation>
    </message>
    <message>
      <source>Linked %1 → %2</source>
      <translation>Verknüpft: %1 → %2</translation>
    </message>
    <message>
      <source>Move %1 from “%2” to “%3”</source>
      <translation>%1 von „%2“ zu „%3“ versetzen</translation>
    </message>
    <message>
      <source>Nobody moves</source>
      <translation>Niemand wechselt</translation>
    </message>
    <message>
      <source>None since it was pinned</source>
      <translation>Keine seit dem Festhalten</translation>
    </message>
    <message>
      <source>Release %1 from “%2”</source>
      <translation>%1 bei „%2“ freigeben</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>The activity's cost of each unit of change, times the units changed. Deleting costs nothing.</source>
      <translation>Die Kosten des Vorgangs je geänderter Einheit mal die geänderten Einheiten. Löschen kostet nichts.</translation>
    </message>
    <message>
      <source>Unlinked %1 → %2</source>
      <translation>Getrennt: %1 → %2</translation>
    </message>
    <message>
      <source>Who goes where</source>
      <translation>Wer wohin geht</translation>
    </message>
    <message>
      <source>deleted</source>
      <translation>gelöscht</translation>
    </message>
    <message>
      <source>new</source>
      <translation>neu</translation>
    </message>
    <message>
      <source>“%1” has enough work for %2 (in the baseline: %3)</source>
      <translation>„%1“ hat Arbeit für %2 (im Basisplan: %3)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NetworkFigure</name>
    <message>
      <source>An arrow leads from an activity to one that waits for it. Each box has the activity's allocation (3→4 where a change is proposed) and its load now.</source>
      <translation>Ein Pfeil führt von einem Vorgang zu einem, der auf ihn wartet. Jeder Kasten zeigt die Zuteilung des Vorgangs (3→4, wo eine Änderung vorgeschlagen wird) und seine derzeitige Auslastung.</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Netzplan</translation>
    </message>
    <message>
      <source>Network, part %1 of %2</source>
      <translation>Netzplan, Teil %1 von %2</translation>
    </message>
    <message>
      <source>The numbered parts are enlarged at the end of this report.</source>
      <translation>Die nummerierten Teile sind am Ende dieses Berichts vergrößert.</translation>
    </message>
    <message>
      <source>This network is too large to read on paper; enlarge it on a screen.</source>
      <translation>Dieser Netzplan ist zu groß, um ihn auf Papier zu lesen; vergrößern Sie ihn am Bildschirm.</translation>
    </message>
    <message>
      <source>With a team's name, both are the team's. A box that is round on the right is a wait, a percentage above a box is its chance, and a dashed arrow is rework.</source>
      <translation>Steht ein Teamname dabei, gelten beide für das Team. Ein rechts abgerundeter Kasten ist eine Liegezeit, ein Prozentsatz über einem Kasten seine Häufigkeit, und ein gestrichelter Pfeil ist Nacharbeit.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NetworkPreview</name>
    <message>
      <source>Longest path: %1, by mean times and without queueing</source>
      <translation>Längster Weg: %1, nach mittleren Dauern und ohne Anstehen</translation>
    </message>
    <message>
      <source>No network yet</source>
      <translation>Noch kein Netzplan</translation>
    </message>
    <message>
      <source>The imported network</source>
      <translation>Der importierte Netzplan</translation>
    </message>
    <message>
      <source>The network is too large to draw here, so only its longest path is shown.</source>
      <translation>Der Netzplan ist hier zu groß zum Zeichnen, daher ist nur sein längster Weg zu sehen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NetworkView</name>
    <message>
      <source>%1: click an activity to set it in hand, done or to do. Esc ends this.</source>
      <translation>%1: Ein Klick setzt einen Vorgang auf in Arbeit, erledigt oder offen. Esc beendet das.</translation>
    </message>
    <message>
      <source>&amp;Rework: “%1” Sends Projects Back to “%2”</source>
      <translation>&amp;Nacharbeit: „%1“ schickt Projekte zurück zu „%2“</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Double-click to add the first activity</source>
      <translation>Doppelklicken Sie, um den ersten Vorgang anzulegen</translation>
    </message>
    <message>
      <source>Find by name or id</source>
      <translation>Nach Name oder ID suchen</translation>
    </message>
    <message>
      <source>Link to the activity…</source>
      <translation>Verknüpfen mit dem Vorgang…</translation>
    </message>
    <message>
      <source>Network of activities</source>
      <translation>Netzplan der Vorgänge</translation>
    </message>
    <message>
      <source>Rest&amp;ore from the Baseline</source>
      <translation>Aus dem Basisplan &amp;wiederherstellen</translation>
    </message>
    <message>
      <source>Tea&amp;m</source>
      <translation>&amp;Team</translation>
    </message>
    <message>
      <source>Then drag from its right edge to add the one that follows.
By keyboard: A adds an activity, S a successor, and L a link.</source>
      <translation>Ziehen Sie dann von seinem rechten Rand, um den nächsten anzulegen.
Per Tastatur: A legt einen Vorgang an, S einen Nachfolger, L eine Verknüpfung.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Notice</name>
    <message>
      <source>%1 Further problems: %2.</source>
      <translation>%1 Weitere Probleme: %2.</translation>
    </message>
    <message>
      <source>The computation was cancelled.</source>
      <translation>Die Berechnung wurde abgebrochen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NumberText</name>
    <message>
      <source>A number is needed here.</source>
      <translation>Hier ist eine Zahl nötig.</translation>
    </message>
    <message>
      <source>This must be a whole number.</source>
      <translation>Der Wert muss eine ganze Zahl sein.</translation>
    </message>
    <message>
      <source>This must be at least %1.</source>
      <translation>Der Wert muss mindestens %1 sein.</translation>
    </message>
    <message>
      <source>This must be at most %1.</source>
      <translation>Der Wert darf höchstens %1 sein.</translation>
    </message>
    <message>
      <source>This must be more than %1.</source>
      <translation>Der Wert muss größer als %1 sein.</translation>
    </message>
    <message>
      <source>“%1” can be read in two ways. Type %2 or %3.</source>
      <translation>„%1“ ist zweideutig. Geben Sie %2 oder %3 ein.</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
      <source>“%1” is too large or too small to compute with.</source>
      <translation>„%1“ ist zu groß oder zu klein zum Rechnen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::OutlookJob</name>
    <message>
      <source>Forecasting from today</source>
      <translation>Prognose ab heute</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::OutlookReport</name>
    <message>
      <source>%1, for %2</source>
      <translation>%1, für %2</translation>
    </message>
    <message>
      <source>%1, in hand</source>
      <translation>%1, in Arbeit</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>; </source>
      <translation>; </translation>
    </message>
    <message>
      <source>Age: %1</source>
      <translation>Alter: %1</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>Belassen</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Basisplan</translation>
    </message>
    <message>
      <source>Can be promised</source>
      <translation>Zusagbar</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>Fällig</translation>
    </message>
    <message>
      <source>Due: %1</source>
      <translation>Fällig: %1</translation>
    </message>
    <message>
      <source>Each bar runs from today to the P50, P80 and P95 finish, in ever lighter shades. The upright line is the deadline. A thin second bar is the proposal's.</source>
      <translation>Jeder Balken reicht in immer helleren Tönen von heute bis zum Ende nach P50, P80 und P95. Der senkrechte Strich ist die Frist. Ein dünner zweiter Balken gehört zum Vorschlag.</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Wirkung</translation>
    </message>
    <message>
      <source>How much later the P80 finish is now than in the baseline</source>
      <translation>Um wie viel das P80-Ende jetzt später liegt als im Basisplan</translation>
    </message>
    <message>
      <source>It is done by then in 80% of the runs</source>
      <translation>Bis dahin ist es in 80 % der Läufe fertig</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Late means more likely late than not.</source>
      <translation>Verspätet heißt: eher verspätet als nicht.</translation>
    </message>
    <message>
      <source>Late ones that the reactive plan saves: %L1.</source>
      <translation>Verspätete, die der reaktive Plan rettet: %L1.</translation>
    </message>
    <message>
      <source>Likely late: %1 of %2, and %3 with the proposal.</source>
      <translation>Wohl verspätet: %1 von %2, mit dem Vorschlag %3.</translation>
    </message>
    <message>
      <source>Likely late: %1 of %2.</source>
      <translation>Wohl verspätet: %1 von %2.</translation>
    </message>
    <message>
      <source>Mean time left: %1</source>
      <translation>Mittlere Restzeit: %1</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Neues Projekt</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>Termintreue</translation>
    </message>
    <message>
      <source>P%1</source>
      <translation>P%1</translation>
    </message>
    <message>
      <source>P50, P80, P95</source>
      <translation>P50, P80, P95</translation>
    </message>
    <message>
      <source>P80</source>
      <translation>P80</translation>
    </message>
    <message>
      <source>P80 moves by</source>
      <translation>P80 rückt um</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Projects that become late: %L1.</source>
      <translation>Projekte, die sich verspäten: %L1.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>Reactive</source>
      <translation>Reaktiv</translation>
    </message>
    <message>
      <source>Simulated from today.</source>
      <translation>Ab heute simuliert.</translation>
    </message>
    <message>
      <source>Simulated, in %L1 runs.</source>
      <translation>Simuliert, in %L1 Läufen.</translation>
    </message>
    <message>
      <source>The chance of being on time</source>
      <translation>Die Wahrscheinlichkeit, die Frist zu halten</translation>
    </message>
    <message>
      <source>The chance of being on time, were the proposal applied today</source>
      <translation>Die Wahrscheinlichkeit, die Frist zu halten, wenn der Vorschlag ab heute gilt</translation>
    </message>
    <message>
      <source>The chance of being on time, with the current allocation</source>
      <translation>Die Wahrscheinlichkeit, die Frist zu halten, mit der aktuellen Zuteilung</translation>
    </message>
    <message>
      <source>The first %L1 are listed, and an export has all.</source>
      <translation>Die ersten %L1 sind aufgeführt, ein Export enthält alle.</translation>
    </message>
    <message>
      <source>The real queues, simulated from today while new projects keep arriving.</source>
      <translation>Die wirklichen Warteschlangen, ab heute simuliert, während neue Projekte ankommen.</translation>
    </message>
    <message>
      <source>Waits for</source>
      <translation>Wartet auf</translation>
    </message>
    <message>
      <source>With the proposal</source>
      <translation>Mit dem Vorschlag</translation>
    </message>
    <message>
      <source>becomes late</source>
      <translation>verspätet sich</translation>
    </message>
    <message>
      <source>its turn at %1</source>
      <translation>einen Platz bei %1</translation>
    </message>
    <message>
      <source>late before too</source>
      <translation>schon vorher verspätet</translation>
    </message>
    <message>
      <source>late under the reactive plan</source>
      <translation>verspätet im reaktiven Plan</translation>
    </message>
    <message>
      <source>no longer late</source>
      <translation>nicht mehr verspätet</translation>
    </message>
    <message>
      <source>nothing: all is done</source>
      <translation>nichts: alles ist erledigt</translation>
    </message>
    <message>
      <source>room under the cap</source>
      <translation>Platz unter der Obergrenze</translation>
    </message>
    <message>
      <source>saved by the reactive plan</source>
      <translation>vom reaktiven Plan gerettet</translation>
    </message>
    <message>
      <source>stays on time</source>
      <translation>bleibt pünktlich</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Pages</name>
    <message>
      <source>Page %1 of %2</source>
      <translation>Seite %1 von %2</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ParetoFrontReport</name>
    <message>
      <source>%1 of the allocations that no other beats on both objectives.</source>
      <translation>%1 der Zuteilungen, die keine andere in beiden Zielgrößen übertrifft.</translation>
    </message>
    <message>
      <source>All %1 allocations that no other beats on both objectives, proven.</source>
      <translation>Alle %1 Zuteilungen, die keine andere in beiden Zielgrößen übertrifft, bewiesen.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>Aktuell</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>One allocation is best on both.</source>
      <translation>Eine Zuteilung ist in beidem die beste.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>The %1 best allocations found.</source>
      <translation>Die %1 besten gefundenen Zuteilungen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PastedBlock</name>
    <message>
      <source>Activity;Activity name;Task;Task name</source>
      <translation>Vorgang;Vorgangsname;Aufgabe;Bezeichnung</translation>
    </message>
    <message>
      <source>Duration;Time</source>
      <translation>Dauer;Zeit</translation>
    </message>
    <message>
      <source>Predecessor;Predecessors;Depends on</source>
      <translation>Vorgänger;Nach;Abhängig von</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PlansPage</name>
    <message>
      <source>Completion time under the four plans</source>
      <translation>Durchlaufzeit bei den vier Plänen</translation>
    </message>
    <message>
      <source>Evaluating the baseline</source>
      <translation>Basisplan wird bewertet</translation>
    </message>
    <message>
      <source>Planning afresh</source>
      <translation>Neuplanung läuft</translation>
    </message>
    <message>
      <source>The four plans on every objective</source>
      <translation>Die vier Pläne in jeder Zielgröße</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PlansReport</name>
    <message>
      <source>Afresh</source>
      <translation>Neuplan</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>Belassen</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Basisplan</translation>
    </message>
    <message>
      <source>Leaving the allocation as it is, on the revised network</source>
      <translation>Die Zuteilung bleibt, wie sie ist, im geänderten Netzplan</translation>
    </message>
    <message>
      <source>Planning afresh: the best allocation for the revised network, if change cost nothing</source>
      <translation>Neuplanung: die beste Zuteilung für den geänderten Netzplan, wenn Änderungen nichts kosteten</translation>
    </message>
    <message>
      <source>Reactive</source>
      <translation>Reaktiv</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>The largest weighted shortfall from the goals other than change. Lower is better.</source>
      <translation>Der größte gewichtete Abstand zu den Zielen ohne die Änderungskosten. Kleiner ist besser.</translation>
    </message>
    <message>
      <source>The pinned allocation, on the network as it was pinned</source>
      <translation>Die festgehaltene Zuteilung im festgehaltenen Netzplan</translation>
    </message>
    <message>
      <source>The proposal, which weighs the goals against the cost of change</source>
      <translation>Der Vorschlag, der die Ziele gegen die Änderungskosten abwägt</translation>
    </message>
    <message>
      <source>as entered</source>
      <translation>vorgegeben</translation>
    </message>
    <message>
      <source>best found</source>
      <translation>beste gefundene</translation>
    </message>
    <message>
      <source>local best</source>
      <translation>lokal optimal</translation>
    </message>
    <message>
      <source>no answer</source>
      <translation>keine Lösung</translation>
    </message>
    <message>
      <source>overloaded</source>
      <translation>überlastet</translation>
    </message>
    <message>
      <source>proven best</source>
      <translation>optimal</translation>
    </message>
    <message>
      <source>z of other goals</source>
      <translation>z übriger Ziele</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Plot</name>
    <message>
      <source>… and %L1 more</source>
      <translation>… und %L1 weitere</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PolicyReport</name>
    <message>
      <source>%1 (now)</source>
      <translation>%1 (jetzt)</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>Obergrenze</translation>
    </message>
    <message>
      <source>Cap %1</source>
      <translation>Grenze %1</translation>
    </message>
    <message>
      <source>Change from now: %1 in the mean time, and %2 percentage points on time.</source>
      <translation>Änderung gegenüber jetzt: %1 bei der mittleren Dauer und %2 Prozentpunkte bei der Termintreue.</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>Most projects in process</source>
      <translation>Höchstzahl der Projekte in Arbeit</translation>
    </message>
    <message>
      <source>No cap</source>
      <translation>Ohne Grenze</translation>
    </message>
    <message>
      <source>No cap was found that keeps up with the arrivals.</source>
      <translation>Es wurde keine Obergrenze gefunden, die mit den Ankünften Schritt hält.</translation>
    </message>
    <message>
      <source>None is clearly better than the present one.</source>
      <translation>Keine ist deutlich besser als die jetzige.</translation>
    </message>
    <message>
      <source>Now %1</source>
      <translation>Jetzt %1</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Simulated on the same %1 projects, with 95% intervals.</source>
      <translation>Mit denselben %1 Projekten simuliert, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>The smallest cap that keeps up with the arrivals is %1.</source>
      <translation>Die kleinste Obergrenze, die mit den Ankünften Schritt hält, ist %1.</translation>
    </message>
    <message>
      <source>falls behind</source>
      <translation>kommt nicht nach</translation>
    </message>
    <message>
      <source>“%1” has the shortest mean time.</source>
      <translation>„%1“ hat die kürzeste mittlere Zeit.</translation>
    </message>
    <message>
      <source>“%1” is on time most often.</source>
      <translation>„%1“ ist am häufigsten termingerecht.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PolicyView</name>
    <message>
      <source>Adopt a cap</source>
      <translation>Obergrenze übernehmen</translation>
    </message>
    <message>
      <source>Adopt a rule</source>
      <translation>Regel übernehmen</translation>
    </message>
    <message>
      <source>Click one to adopt it.</source>
      <translation>Ein Klick übernimmt eine.</translation>
    </message>
    <message>
      <source>Figure to plot</source>
      <translation>Dargestellte Größe</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>Simulation läuft…</translation>
    </message>
    <message>
      <source>The effect of each cap</source>
      <translation>Die Wirkung jeder Obergrenze</translation>
    </message>
    <message>
      <source>The effect of each rule</source>
      <translation>Die Wirkung jeder Regel</translation>
    </message>
    <message>
      <source>Trying caps</source>
      <translation>Obergrenzen werden erprobt</translation>
    </message>
    <message>
      <source>Trying rules</source>
      <translation>Regeln werden erprobt</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PredecessorText</name>
    <message>
      <source>This would close a cycle: “%1” already comes before “%2”.</source>
      <translation>Das würde einen Zyklus schließen: „%1“ kommt schon vor „%2“.</translation>
    </message>
    <message>
      <source>“%1” cannot come after itself.</source>
      <translation>„%1“ kann nicht auf sich selbst folgen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProblemsList</name>
    <message numerus="yes">
      <source>And %Ln more.</source>
      <translation>
        <numerusform>Und %Ln weiteres.</numerusform>
        <numerusform>Und %Ln weitere.</numerusform>
      </translation>
    </message>
    <message>
      <source>Click or press Enter to go there.</source>
      <translation>Ein Klick oder die Eingabetaste führt zur Stelle.</translation>
    </message>
    <message>
      <source>Click or press Enter to go there. To mend it, press Space: %1</source>
      <translation>Ein Klick oder die Eingabetaste führt zur Stelle. Die Leertaste behebt es: %1</translation>
    </message>
    <message>
      <source>Mend All</source>
      <translation>Alle beheben</translation>
    </message>
    <message>
      <source>Mend all problems</source>
      <translation>Alle Probleme beheben</translation>
    </message>
    <message>
      <source>No problems found.</source>
      <translation>Keine Probleme gefunden.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProjectForm</name>
    <message>
      <source>Arrival cv</source>
      <translation>Ankunfts-cv</translation>
    </message>
    <message>
      <source>Arrival rate</source>
      <translation>Ankunftsrate</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>Ankünfte</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>Obergrenze</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>Frist</translation>
    </message>
    <message>
      <source>Edit “%1”</source>
      <translation>„%1“ bearbeiten</translation>
    </message>
    <message>
      <source>Exact M/M/m</source>
      <translation>Exakt M/M/m</translation>
    </message>
    <message>
      <source>How irregular the gaps between arrivals are: 0 is regular, 1 is at random (Poisson), and more is in bursts.</source>
      <translation>Wie unregelmäßig die Abstände zwischen den Ankünften sind: 0 ist regelmäßig, 1 zufällig (Poisson), und mehr bedeutet schubweise.</translation>
    </message>
    <message>
      <source>How many projects arrive in one unit of time, on average (λ).</source>
      <translation>Wie viele Projekte im Mittel je Zeiteinheit eintreffen (λ).</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>Arten</translation>
    </message>
    <message>
      <source>Kinds of project differ in their times, deadlines or priority.</source>
      <translation>Projektarten unterscheiden sich in ihren Zeiten, Fristen oder ihrer Priorität.</translation>
    </message>
    <message>
      <source>Least load</source>
      <translation>Mindestausl.</translation>
    </message>
    <message>
      <source>Margin ε</source>
      <translation>Reserve ε</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Modus</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Weitere Einstellungen</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name of the resource</source>
      <translation>Name der Ressource</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Project name</source>
      <translation>Projektname</translation>
    </message>
    <message>
      <source>Resource</source>
      <translation>Ressource</translation>
    </message>
    <message>
      <source>Resources are %1</source>
      <translation>Ressourcen sind %1</translation>
    </message>
    <message>
      <source>Resources buy speed</source>
      <translation>Ressource: Tempo</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Show the rule, the cap, the teams, the kinds and the finer settings</source>
      <translation>Regel, Obergrenze, Teams, Arten und die feineren Einstellungen anzeigen</translation>
    </message>
    <message>
      <source>Stability margin</source>
      <translation>Stabilitätsreserve</translation>
    </message>
    <message>
      <source>Station model</source>
      <translation>Stationsmodell</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>Teams</translation>
    </message>
    <message>
      <source>Teams do several activities, and share one queue.</source>
      <translation>Teams erledigen mehrere Vorgänge und teilen eine Schlange.</translation>
    </message>
    <message>
      <source>The distribution of the time spent at a station with several %1: the exact one, or the paper's approximation, which is poor at low load.</source>
      <translation>Die Verteilung der Verweilzeit an einer Station, die mehrere %1 hat: die exakte oder die Näherung des Artikels, die bei geringer Auslastung ungenau ist.</translation>
    </message>
    <message>
      <source>The least by which the optimiser keeps each station's capacity above the arrival rate.</source>
      <translation>Um so viel hält der Optimierer die Kapazität jeder Station mindestens über der Ankunftsrate.</translation>
    </message>
    <message>
      <source>The least load (ρ) that the optimiser may leave a station with, as a share from 0 to below 1.</source>
      <translation>Die kleinste Auslastung (ρ), die der Optimierer einer Station lassen darf, als Anteil von 0 bis unter 1.</translation>
    </message>
    <message>
      <source>The most projects in process. The others wait outside, and that counts in their time.</source>
      <translation>Die Höchstzahl der Projekte in Arbeit. Die anderen warten davor, und das zählt zu ihrer Zeit.</translation>
    </message>
    <message>
      <source>The most resource that all activities together may get (M or J). It limits the sum of the allocations, not the cost.</source>
      <translation>Die Ressourcenmenge, die alle Vorgänge zusammen höchstens erhalten (M oder J). Sie begrenzt die Summe der Zuteilungen, nicht die Kosten.</translation>
    </message>
    <message>
      <source>The time from its arrival within which a project is on time (u).</source>
      <translation>Die Zeit ab dem Eintreffen, innerhalb derer ein Projekt termingerecht ist (u).</translation>
    </message>
    <message>
      <source>The unit of cost, such as “k€”. It is a label: no figure is converted.</source>
      <translation>Die Kosteneinheit, etwa „T€“. Sie ist nur eine Beschriftung: Nichts wird umgerechnet.</translation>
    </message>
    <message>
      <source>The unit of time, such as “week”. It is a label: no figure is converted.</source>
      <translation>Die Zeiteinheit, etwa „Woche“. Sie ist nur eine Beschriftung: Nichts wird umgerechnet.</translation>
    </message>
    <message>
      <source>Two-phase (paper)</source>
      <translation>Zweiphasig (Artikel)</translation>
    </message>
    <message>
      <source>Unit of cost</source>
      <translation>Kosteneinheit</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>Zeiteinheit</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <source>What an activity's allocation x buys: more %1, or a shorter mean time at a fixed number of %1. Switching keeps what you entered for each mode.</source>
      <translation>Was die Zuteilung x eines Vorgangs bringt: mehr %1 oder eine kürzere mittlere Dauer bei fester Zahl der %1. Beim Wechsel bleiben die Eingaben jedes Modus erhalten.</translation>
    </message>
    <message>
      <source>What the servers are called, in the plural: people, crews, machines.</source>
      <translation>Wie die Bediener heißen, in der Mehrzahl: Personen, Trupps, Maschinen.</translation>
    </message>
    <message>
      <source>What this kind of project is called.</source>
      <translation>Wie diese Art von Projekt heißt.</translation>
    </message>
    <message>
      <source>Which waiting work is taken next, among that of one priority.</source>
      <translation>Welche wartende Arbeit bei gleicher Priorität als Nächstes an die Reihe kommt.</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>cv of the arrivals</source>
      <translation>cv der Ankünfte</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>unbegrenzt</translation>
    </message>
    <message>
      <source>per %1</source>
      <translation>je %1</translation>
    </message>
    <message>
      <source>per time unit</source>
      <translation>je Zeiteinheit</translation>
    </message>
    <message>
      <source>projects</source>
      <translation>Projekte</translation>
    </message>
    <message>
      <source>resource</source>
      <translation>Ressource</translation>
    </message>
    <message>
      <source>time</source>
      <translation>Zeit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProjectIo</name>
    <message>
      <source>Opening the project…</source>
      <translation>Projekt wird geöffnet…</translation>
    </message>
    <message>
      <source>Saving the project…</source>
      <translation>Projekt wird gespeichert…</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PromisePage</name>
    <message>
      <source>%1 sure</source>
      <translation>%1 sicher</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>Sicherheit</translation>
    </message>
    <message>
      <source>If one more project arrived now, by when would it be done?</source>
      <translation>Wenn jetzt noch ein Projekt käme, bis wann wäre es fertig?</translation>
    </message>
    <message>
      <source>The dates that can be promised</source>
      <translation>Die Termine, die sich zusagen lassen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProposalSummary</name>
    <message>
      <source>%1 used: %2 of %3.</source>
      <translation>%1 eingesetzt: %2 von %3.</translation>
    </message>
    <message>
      <source>%1 used: %2.</source>
      <translation>%1 eingesetzt: %2.</translation>
    </message>
    <message>
      <source>%1, gap %2</source>
      <translation>%1, Lücke %2</translation>
    </message>
    <message>
      <source>%1, gap about %2</source>
      <translation>%1, Lücke etwa %2</translation>
    </message>
    <message>
      <source>A better allocation may exist.</source>
      <translation>Es kann eine bessere Zuteilung geben.</translation>
    </message>
    <message>
      <source>A local optimum, the best from several starts. It is not proven best.</source>
      <translation>Ein lokales Optimum, das beste aus mehreren Starts. Es ist nicht nachweislich optimal.</translation>
    </message>
    <message>
      <source>By an estimate from samples, no allocation has a z below %1.</source>
      <translation>Nach einer Schätzung aus Stichproben hat keine Zuteilung ein z unter %1.</translation>
    </message>
    <message>
      <source>By the Euler scheme.</source>
      <translation>Nach dem Euler-Verfahren.</translation>
    </message>
    <message>
      <source>Draw the network first. The goals then steer a proposal.</source>
      <translation>Zeichnen Sie zuerst den Netzplan. Die Ziele steuern dann einen Vorschlag.</translation>
    </message>
    <message>
      <source>Every goal is beaten. −z is the thinnest margin, divided by its share of the weights.</source>
      <translation>Jedes Ziel ist übertroffen. −z ist der knappste Vorsprung, geteilt durch seinen Anteil an den Gewichten.</translation>
    </message>
    <message>
      <source>Every goal is met, and the binding ones only just.</source>
      <translation>Jedes Ziel ist erreicht, die bindenden nur knapp.</translation>
    </message>
    <message>
      <source>Exact for the chain.</source>
      <translation>Exakt für die Kette.</translation>
    </message>
    <message>
      <source>Further problems: %1.</source>
      <translation>Weitere Probleme: %1.</translation>
    </message>
    <message>
      <source>No activities yet</source>
      <translation>Noch keine Vorgänge</translation>
    </message>
    <message>
      <source>No allocation has a z below %1.</source>
      <translation>Keine Zuteilung hat ein z unter %1.</translation>
    </message>
    <message>
      <source>No allocation tried is better by more than 1% of the mean, 3% of the variance and half a point on time. That is no proof.</source>
      <translation>Keine erprobte Zuteilung ist um mehr als 1 % des Mittelwerts, 3 % der Varianz und einen halben Punkt Termintreue besser. Das ist kein Beweis.</translation>
    </message>
    <message>
      <source>No goals yet</source>
      <translation>Noch keine Ziele</translation>
    </message>
    <message>
      <source>No proposal</source>
      <translation>Kein Vorschlag</translation>
    </message>
    <message>
      <source>Not every goal is met. z is the worst miss, divided by its share of the weights.</source>
      <translation>Nicht jedes Ziel ist erreicht. z ist die größte Verfehlung, geteilt durch ihren Anteil an den Gewichten.</translation>
    </message>
    <message>
      <source>Optimising…</source>
      <translation>Optimierung läuft…</translation>
    </message>
    <message>
      <source>Sampled figures.</source>
      <translation>Zahlen aus Stichproben.</translation>
    </message>
    <message>
      <source>Simulated.</source>
      <translation>Simuliert.</translation>
    </message>
    <message>
      <source>The goals are just met, or missed by less than the error of the figures.</source>
      <translation>Die Ziele werden knapp erreicht oder um weniger als den Fehler der Werte verfehlt.</translation>
    </message>
    <message>
      <source>The hard limits are kept. z is how far “%1” then stays from its goal.</source>
      <translation>Die festen Grenzen sind eingehalten. z gibt an, wie weit „%1“ dabei vom Ziel entfernt bleibt.</translation>
    </message>
    <message>
      <source>The network is as it was pinned, but the goal for the change cost leaves room for this further step.</source>
      <translation>Der Netzplan ist wie festgehalten, aber das Ziel für die Änderungskosten lässt Raum für diesen weiteren Schritt.</translation>
    </message>
    <message>
      <source>The proposal is the allocation with the least z: the largest of the goals' shortfalls, each divided by its weight, with the weights scaled to sum to 1.</source>
      <translation>Der Vorschlag ist die Zuteilung mit dem kleinsten z: dem größten Zielabstand, jeweils geteilt durch das Gewicht, wobei die Gewichte auf die Summe 1 skaliert sind.</translation>
    </message>
    <message>
      <source>The search has proved that no allocation has a smaller z.</source>
      <translation>Die Suche hat bewiesen, dass keine Zuteilung ein kleineres z hat.</translation>
    </message>
    <message>
      <source>The search was cancelled.</source>
      <translation>Die Suche wurde abgebrochen.</translation>
    </message>
    <message>
      <source>The search was cancelled. “Recompute” starts it again.</source>
      <translation>Die Suche wurde abgebrochen. „Neu berechnen“ startet sie wieder.</translation>
    </message>
    <message>
      <source>best found</source>
      <translation>beste gefundene</translation>
    </message>
    <message>
      <source>best so far</source>
      <translation>bisher beste</translation>
    </message>
    <message>
      <source>converged</source>
      <translation>konvergiert</translation>
    </message>
    <message>
      <source>outdated</source>
      <translation>veraltet</translation>
    </message>
    <message>
      <source>proven best</source>
      <translation>nachweislich optimal</translation>
    </message>
    <message>
      <source>settled</source>
      <translation>abgeschlossen</translation>
    </message>
    <message>
      <source>z = %1</source>
      <translation>z = %1</translation>
    </message>
    <message>
      <source>“Suggest goals” sets them all from what this network can reach.</source>
      <translation>„Ziele vorschlagen“ setzt sie alle nach dem, was dieser Netzplan erreichen kann.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ReallocationView</name>
    <message>
      <source>Accept plan</source>
      <translation>Plan annehmen</translation>
    </message>
    <message>
      <source>Adopt the reactive plan, and make it the new baseline</source>
      <translation>Den reaktiven Plan übernehmen und zum neuen Basisplan machen</translation>
    </message>
    <message>
      <source>Four plans</source>
      <translation>Vier Pläne</translation>
    </message>
    <message>
      <source>Leaving the allocation as it is overloads a station: %1</source>
      <translation>Bleibt die Zuteilung, wie sie ist, wird eine Station überlastet: %1</translation>
    </message>
    <message>
      <source>Pin baseline</source>
      <translation>Basisplan festhalten</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>Umverteilung</translation>
    </message>
    <message>
      <source>Set goals, or have them suggested, to get a reactive plan.</source>
      <translation>Setzen Sie Ziele oder lassen Sie sie vorschlagen, um einen reaktiven Plan zu erhalten.</translation>
    </message>
    <message>
      <source>The change cost has no goal, so the reactive plan is the same as planning afresh.</source>
      <translation>Die Änderungskosten haben kein Ziel, daher gleicht der reaktive Plan der Neuplanung.</translation>
    </message>
    <message>
      <source>There is no reactive plan: %1</source>
      <translation>Es gibt keinen reaktiven Plan: %1</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>Laufend</translation>
    </message>
    <message>
      <source>What change buys</source>
      <translation>Nutzen der Änderung</translation>
    </message>
    <message>
      <source>What to move</source>
      <translation>Verschiebungen</translation>
    </message>
    <message>
      <source>When the network changes in mid-course, moving resources has a cost of its own.

Pin the network and its allocation as the baseline. Then insert, delete or relink activities, and this view shows what to move, what that costs and what it buys.</source>
      <translation>Ändert sich der Netzplan im laufenden Betrieb, kostet das Umverteilen von Ressourcen selbst etwas.

Halten Sie Netzplan und Zuteilung als Basisplan fest. Fügen Sie dann Vorgänge ein, löschen oder verknüpfen Sie sie neu: Diese Ansicht zeigt, was umzuverteilen ist, was das kostet und was es bringt.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RecordMappingEditor</name>
    <message>
      <source>&amp;Order of the dates</source>
      <translation>&amp;Datumsfolge</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Arrival</source>
      <translation>Ankunft</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Day first (31/12)</source>
      <translation>Tag zuerst (31/12)</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Month first (12/31)</source>
      <translation>Monat zuerst (12/31)</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Nicht verwendet</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Beginn</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Uhrzeit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RecordsDialog</name>
    <message>
      <source>&amp;Activities</source>
      <translation>&amp;Vorgänge</translation>
    </message>
    <message>
      <source>&amp;Columns</source>
      <translation>&amp;Spalten</translation>
    </message>
    <message>
      <source>&amp;Read</source>
      <translation>&amp;Lesen</translation>
    </message>
    <message>
      <source>&amp;Today</source>
      <translation>&amp;Heute</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Finished: %L1 · Under way: %L2</source>
      <translation>Fertig: %L1 · Laufend: %L2</translation>
    </message>
    <message>
      <source>Read Records</source>
      <translation>Istdaten lesen</translation>
    </message>
    <message>
      <source>Read records</source>
      <translation>Istdaten lesen</translation>
    </message>
    <message>
      <source>Tables (%1)</source>
      <translation>Tabellen (%1)</translation>
    </message>
    <message>
      <source>The projects that are unfinished then replace those under way.</source>
      <translation>Die dann unfertigen Projekte ersetzen die laufenden.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>„%1“</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RecordsView</name>
    <message>
      <source>Add a wait</source>
      <translation>Liegezeit hinzufügen</translation>
    </message>
    <message>
      <source>Add a wait before
“%1”</source>
      <translation>Liegezeit einfügen vor
„%1“</translation>
    </message>
    <message>
      <source>Checking against the records</source>
      <translation>Vergleich mit den Istdaten</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Kurve</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Eingaben</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Hinweise</translation>
    </message>
    <message>
      <source>Observed and modelled completion time</source>
      <translation>Beobachtete und modellierte Durchlaufzeit</translation>
    </message>
    <message>
      <source>Observed and modelled figures</source>
      <translation>Beobachtete und modellierte Zahlen</translation>
    </message>
    <message>
      <source>Read records…</source>
      <translation>Istdaten lesen…</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Istdaten</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>Simulation läuft…</translation>
    </message>
    <message>
      <source>The wait before each activity</source>
      <translation>Die Wartezeit vor jedem Vorgang</translation>
    </message>
    <message>
      <source>To check the model against what happened, read a table of project, activity, start and end.</source>
      <translation>Lesen Sie eine Tabelle mit Projekt, Vorgang, Beginn und Ende, um das Modell am tatsächlichen Verlauf zu prüfen.</translation>
    </message>
    <message>
      <source>Wait for %1</source>
      <translation>Warten auf %1</translation>
    </message>
    <message>
      <source>Waits</source>
      <translation>Wartezeiten</translation>
    </message>
    <message>
      <source>What was assumed or left out</source>
      <translation>Was angenommen oder ausgelassen wurde</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Report</name>
    <message>
      <source>A plan was pinned as the baseline. This is what has changed since, and what it takes to get from that plan to the one in this report.</source>
      <translation>Ein Plan wurde als Basisplan festgehalten. Hier steht, was sich seither geändert hat und was nötig ist, um von ihm zum Plan dieses Berichts zu kommen.</translation>
    </message>
    <message>
      <source>A project is done by its P80 in 80% of the runs, with the current allocation.</source>
      <translation>Mit der aktuellen Zuteilung ist ein Projekt in 80 % der Läufe bis zu seinem P80 fertig.</translation>
    </message>
    <message>
      <source>Allocation of %1</source>
      <translation>Zuteilung: %1</translation>
    </message>
    <message>
      <source>Allocation of the resource</source>
      <translation>Zuteilung der Ressource</translation>
    </message>
    <message>
      <source>Allocation report, %1</source>
      <translation>Zuteilungsbericht, %1</translation>
    </message>
    <message>
      <source>As of %1.</source>
      <translation>Stand: %1.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <source>Check by simulation</source>
      <translation>Prüfung durch Simulation</translation>
    </message>
    <message>
      <source>Comparison with the Markov chain</source>
      <translation>Vergleich mit der Markow-Kette</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>Durchlaufzeit</translation>
    </message>
    <message>
      <source>Costs are sums of those entered. Times come from the model. %1</source>
      <translation>Die Kosten sind Summen der eingegebenen. Die Zeiten stammen aus dem Modell. %1</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <source>If one more arrived now</source>
      <translation>Wenn jetzt noch eines käme</translation>
    </message>
    <message>
      <source>It would be done by the promised time with a confidence of %1.</source>
      <translation>Es wäre mit einer Sicherheit von %1 bis zur zugesagten Zeit fertig.</translation>
    </message>
    <message>
      <source>Kinds of project</source>
      <translation>Projektarten</translation>
    </message>
    <message>
      <source>Load, times and cost are those of the proposal, where there is one. Load is the share of its time that a server is busy.</source>
      <translation>Auslastung, Zeiten und Kosten sind die des Vorschlags, wenn es einen gibt. Die Auslastung ist der Anteil seiner Zeit, in dem ein Bediener beschäftigt ist.</translation>
    </message>
    <message>
      <source>Promised dates</source>
      <translation>Zugesagte Termine</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>Umverteilung</translation>
    </message>
    <message>
      <source>Recommendation</source>
      <translation>Empfehlung</translation>
    </message>
    <message>
      <source>The completion time under each of these plans.</source>
      <translation>Die Durchlaufzeit bei jedem dieser Pläne.</translation>
    </message>
    <message>
      <source>The mean time under the plan of this report, along the path that each project waited for.</source>
      <translation>Die mittlere Zeit beim Plan dieses Berichts, entlang des Wegs, auf den jedes Projekt gewartet hat.</translation>
    </message>
    <message>
      <source>The proposal makes the worst shortfall as small as it can, each divided by its goal's weight: the smaller a weight, the less that goal gives way.</source>
      <translation>Der Vorschlag macht den größten Zielabstand so klein wie möglich, jeden geteilt durch das Gewicht seines Ziels: Je kleiner ein Gewicht, desto weniger gibt das Ziel nach.</translation>
    </message>
    <message>
      <source>The share of projects that are done within each time. P80 is the time within which 80% are done.</source>
      <translation>Der Anteil der Projekte, die binnen der jeweiligen Zeit fertig sind. P80 ist die Zeit, binnen derer 80 % fertig sind.</translation>
    </message>
    <message>
      <source>The time within which each share of projects is done, read from the model's curves.</source>
      <translation>Die Zeit, binnen derer der jeweilige Anteil der Projekte fertig ist, abgelesen aus den Kurven des Modells.</translation>
    </message>
    <message>
      <source>Times are means for one project, by the queueing formula of each station.</source>
      <translation>Die Zeiten sind Mittelwerte für ein Projekt, nach der Warteschlangenformel jeder Station.</translation>
    </message>
    <message>
      <source>Times are means for one visit, with the waits simulated.</source>
      <translation>Die Zeiten sind Mittel für einen Durchgang; die Wartezeiten sind simuliert.</translation>
    </message>
    <message>
      <source>Under the plan of this report.</source>
      <translation>Beim Plan dieses Berichts.</translation>
    </message>
    <message>
      <source>Untitled project</source>
      <translation>Unbenanntes Projekt</translation>
    </message>
    <message>
      <source>Where a project's time goes</source>
      <translation>Wo die Zeit eines Projekts bleibt</translation>
    </message>
    <message>
      <source>“Baseline” is the pinned plan on the network as it was. “As it is” leaves the allocation alone. “Reactive” is the proposal, which counts the cost of change. “Afresh” would be best if change were free. z is the worst weighted shortfall from the goals other than change; lower is better.</source>
      <translation>„Basisplan“ ist der festgehaltene Plan im damaligen Netzplan. „Belassen“ ändert die Zuteilung nicht. „Reaktiv“ ist der Vorschlag, der die Änderungskosten einrechnet. „Neuplan“ wäre am besten, wenn Änderungen kostenlos wären. z ist der größte gewichtete Abstand zu den übrigen Zielen; kleiner ist besser.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ReportText</name>
    <message>
      <source>A proposal may allocate at most %1 in all.</source>
      <translation>Ein Vorschlag darf insgesamt höchstens %1 zuteilen.</translation>
    </message>
    <message>
      <source>A simulation of the real queues checks this plan, and finds %1 of projects on time.</source>
      <translation>Eine Simulation der wirklichen Warteschlangen prüft diesen Plan und findet %1 der Projekte termingerecht.</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Change the %5 at %1 of the %2 activities: %3 in all, against %4 now.</source>
      <translation>Ändern Sie die Zahl der %5 bei %1 der %2 Vorgänge: insgesamt %3 statt jetzt %4.</translation>
    </message>
    <message>
      <source>Change the %5 in %1 of the %2 teams and stations: %3 in all, against %4 now.</source>
      <translation>Ändern Sie die Zahl der %5 bei %1 der %2 Teams und Stationen: insgesamt %3 statt jetzt %4.</translation>
    </message>
    <message>
      <source>Change the resource at %1 of the %2 activities: %3 in all, against %4 now.</source>
      <translation>Ändern Sie die Ressource bei %1 der %2 Vorgänge: insgesamt %3 statt derzeit %4.</translation>
    </message>
    <message>
      <source>Costs and work times are those entered for the project, and the results are no better than these estimates.</source>
      <translation>Kosten und Bearbeitungszeiten sind die für das Projekt eingegebenen, und die Ergebnisse sind nicht besser als diese Schätzungen.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>Aktuell</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>ID</source>
      <translation>ID</translation>
    </message>
    <message>
      <source>It is proven that in the model no allocation does better on the goals as they are weighted.</source>
      <translation>Es ist bewiesen, dass im Modell keine Zuteilung die Ziele bei dieser Gewichtung besser erreicht.</translation>
    </message>
    <message>
      <source>It is the best that the search found; a better one may exist.</source>
      <translation>Er ist der beste, den die Suche gefunden hat; es kann einen besseren geben.</translation>
    </message>
    <message>
      <source>Keep the allocation as it is.</source>
      <translation>Behalten Sie die Zuteilung bei.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <source>Lower “%1” from %2 to %3.</source>
      <translation>„%1“ von %2 auf %3 senken.</translation>
    </message>
    <message>
      <source>Markov chain</source>
      <translation>Markow-Kette</translation>
    </message>
    <message>
      <source>Mean time of a project</source>
      <translation>Mittlere Dauer eines Projekts</translation>
    </message>
    <message>
      <source>No allocation can be recommended, so this report describes the current one.</source>
      <translation>Es lässt sich keine Zuteilung empfehlen, daher beschreibt dieser Bericht die aktuelle.</translation>
    </message>
    <message>
      <source>No allocation that was tried does better in the simulated queues, beyond the error that is allowed for; that is no proof.</source>
      <translation>Keine erprobte Zuteilung schneidet in den simulierten Warteschlangen über den zugelassenen Fehler hinaus besser ab; das ist kein Beweis.</translation>
    </message>
    <message>
      <source>No goals are set, so this report describes the current allocation.</source>
      <translation>Es sind keine Ziele gesetzt, daher beschreibt dieser Bericht die aktuelle Zuteilung.</translation>
    </message>
    <message>
      <source>No small change improves it, and it is the best of several searches, but it is not proven best.</source>
      <translation>Keine kleine Änderung verbessert ihn, und er ist der beste aus mehreren Suchen, aber nicht nachweislich optimal.</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Zielgröße</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Projects done</source>
      <translation>Fertige Projekte</translation>
    </message>
    <message>
      <source>Projects done within %1</source>
      <translation>Projekte, die höchstens %1 dauern</translation>
    </message>
    <message>
      <source>Projects on time</source>
      <translation>Termingerechte Projekte</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>Raise “%1” from %2 to %3.</source>
      <translation>„%1“ von %2 auf %3 erhöhen.</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Simuliert</translation>
    </message>
    <message>
      <source>The current allocation has no figures: %1</source>
      <translation>Für die aktuelle Zuteilung gibt es keine Zahlen: %1</translation>
    </message>
    <message>
      <source>The figures come from a simulation of the queues, in which work times follow a gamma law with each activity's own variability (cv).</source>
      <translation>Die Werte stammen aus einer Simulation der Warteschlangen, in der die Bearbeitungszeiten gammaverteilt sind, mit der eigenen Streuung (cv) jedes Vorgangs.</translation>
    </message>
    <message>
      <source>The model takes work times as exponential, and the times at different stations as independent. The simulation has the real queues, and each activity's own variability.</source>
      <translation>Das Modell nimmt Bearbeitungszeiten als exponentiell und die Zeiten an verschiedenen Stationen als unabhängig an. Die Simulation hat die wirklichen Warteschlangen und die eigene Streuung jedes Vorgangs.</translation>
    </message>
    <message>
      <source>The other %1 changes are in the table of the allocation.</source>
      <translation>Die übrigen %1 Änderungen stehen in der Tabelle der Zuteilung.</translation>
    </message>
    <message>
      <source>The resource buys speed: more of it shortens an activity's work, and the %1 stay as they are.</source>
      <translation>Die Ressource kauft Tempo: Mehr davon verkürzt die Arbeit eines Vorgangs, und die %1 bleiben, wie sie sind.</translation>
    </message>
    <message>
      <source>The resource is %1: each works on one project at a time, and more of them shorten the wait but not the work.</source>
      <translation>Die Ressource sind %1: Jede Einheit arbeitet an einem Projekt zugleich, und mehr davon verkürzen das Warten, nicht die Arbeit.</translation>
    </message>
    <message>
      <source>The time at a station with several servers is approximated by two exponential phases.</source>
      <translation>Die Zeit an einer Station mit mehreren Bedienern wird durch zwei exponentielle Phasen angenähert.</translation>
    </message>
    <message>
      <source>This plan is a compromise, and falls short of these goals: %1.</source>
      <translation>Dieser Plan ist ein Kompromiss und verfehlt diese Ziele: %1.</translation>
    </message>
    <message>
      <source>This plan meets every goal.</source>
      <translation>Dieser Plan erreicht jedes Ziel.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <source>Total, with the teams</source>
      <translation>Summe, mit den Teams</translation>
    </message>
    <message>
      <source>Wait and work</source>
      <translation>Warten und Arbeit</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Arbeit</translation>
    </message>
    <message>
      <source>against %1 now</source>
      <translation>statt derzeit %1</translation>
    </message>
    <message>
      <source>at least %1</source>
      <translation>mindestens %1</translation>
    </message>
    <message>
      <source>at most %1</source>
      <translation>höchstens %1</translation>
    </message>
    <message>
      <source>hard limit</source>
      <translation>feste Grenze</translation>
    </message>
    <message>
      <source>met</source>
      <translation>erreicht</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>verfehlt</translation>
    </message>
    <message>
      <source>wait</source>
      <translation>Liegezeit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ResourceText</name>
    <message>
      <source>Resource</source>
      <translation>Ressource</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Results</name>
    <message>
      <source>Checking</source>
      <translation>Prüfung läuft</translation>
    </message>
    <message>
      <source>Evaluating</source>
      <translation>Bewertung läuft</translation>
    </message>
    <message>
      <source>Finding the goals' ranges</source>
      <translation>Zielbereiche werden ermittelt</translation>
    </message>
    <message>
      <source>Optimising</source>
      <translation>Optimierung läuft</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ReviewReport</name>
    <message>
      <source>%1 to %2</source>
      <translation>%1 bis %2</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>95-%-Intervall</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>Ankünfte</translation>
    </message>
    <message>
      <source>By chance</source>
      <translation>Durch Zufall</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>Durchlaufzeit</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Count: %L1</source>
      <translation>Anzahl: %L1</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>Dauer höchstens %1</translation>
    </message>
    <message>
      <source>Entered</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <source>How many gaps between arrivals, visits or projects were measured</source>
      <translation>Wie viele Ankunftsabstände, Durchgänge oder Projekte gemessen wurden</translation>
    </message>
    <message>
      <source>If the model were right, records of this length would give %1 in 95% of cases.</source>
      <translation>Wäre das Modell richtig, ergäben Istdaten dieser Länge in 95 % der Fälle %1.</translation>
    </message>
    <message>
      <source>If the model were right, the observed wait would lie in this range in 95% of cases</source>
      <translation>Wäre das Modell richtig, läge die beobachtete Wartezeit in 95 % der Fälle in diesem Bereich</translation>
    </message>
    <message>
      <source>In bold where the entered value lies outside the 95% interval</source>
      <translation>Fett, wo der eingegebene Wert außerhalb des 95-%-Intervalls liegt</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>Mean wait before</source>
      <translation>Mittlere Wartezeit vor</translation>
    </message>
    <message>
      <source>Mean, cut off</source>
      <translation>Mittel, gekappt</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <source>Observed: the Kaplan–Meier estimate, which counts unfinished projects too. Model: simulated.</source>
      <translation>Beobachtet: Kaplan-Meier-Schätzung, unfertige Projekte zählen mit. Modell: simuliert.</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>Termintreue</translation>
    </message>
    <message>
      <source>P80</source>
      <translation>P80</translation>
    </message>
    <message>
      <source>Projects done</source>
      <translation>Fertige Projekte</translation>
    </message>
    <message>
      <source>Simulated. It includes the wait activities that the records do not list.</source>
      <translation>Simuliert. Enthält die Liegezeiten, die in den Istdaten nicht stehen.</translation>
    </message>
    <message>
      <source>Take over</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <source>The part of the observed wait that the queues do not account for</source>
      <translation>Der Teil der beobachteten Wartezeit, den die Warteschlangen nicht erklären</translation>
    </message>
    <message>
      <source>The project that was seen longest is unfinished, so both means count a project up to %1 only.</source>
      <translation>Das am längsten beobachtete Projekt ist unfertig, daher zählen beide Mittel ein Projekt nur bis %1.</translation>
    </message>
    <message>
      <source>The records do not tell the kinds apart, and this entry differs between them.</source>
      <translation>Die Istdaten unterscheiden die Arten nicht, und diese Angabe hängt von der Art ab.</translation>
    </message>
    <message>
      <source>Time from the first start</source>
      <translation>Zeit ab dem ersten Beginn</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>Laufend</translation>
    </message>
    <message>
      <source>Unexplained</source>
      <translation>Unerklärt</translation>
    </message>
    <message>
      <source>chance</source>
      <translation>Häufigkeit</translation>
    </message>
    <message>
      <source>cv</source>
      <translation>cv</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>rate per %1</source>
      <translation>Rate pro %1</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>Nacharbeit</translation>
    </message>
    <message>
      <source>share</source>
      <translation>Anteil</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RowEdits</name>
    <message>
      <source>Kind %1</source>
      <translation>Art %1</translation>
    </message>
    <message>
      <source>Team %1</source>
      <translation>Team %1</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ShopBar</name>
    <message>
      <source>All kinds</source>
      <translation>Alle Arten</translation>
    </message>
    <message>
      <source>Kind of project to show</source>
      <translation>Angezeigte Projektart</translation>
    </message>
    <message>
      <source>Kinds and teams</source>
      <translation>Arten und Teams</translation>
    </message>
    <message>
      <source>Select the activities of “%1”</source>
      <translation>Die Vorgänge von „%1“ auswählen</translation>
    </message>
    <message>
      <source>Show the network, its entries and the completion time for one kind of project, or for all</source>
      <translation>Netzplan, Einträge und Durchlaufzeit für eine Projektart oder für alle anzeigen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ShopText</name>
    <message>
      <source>%1 of projects need “%2”.</source>
      <translation>%1 der Projekte brauchen „%2“.</translation>
    </message>
    <message>
      <source>80% done within</source>
      <translation>80 % fertig in</translation>
    </message>
    <message>
      <source>A higher priority goes first in every queue. Otherwise: %1</source>
      <translation>Eine höhere Priorität kommt in jeder Schlange zuerst. Sonst gilt: %1</translation>
    </message>
    <message>
      <source>An activity starts when all before it are done, and has its own station.</source>
      <translation>Ein Vorgang beginnt, wenn alle vor ihm fertig sind, und hat seine eigene Station.</translation>
    </message>
    <message>
      <source>An activity starts when all before it are done. A team has one queue for all its activities, and a wait needs nobody.</source>
      <translation>Ein Vorgang beginnt, wenn alle vor ihm fertig sind. Ein Team hat eine Schlange für alle seine Vorgänge, und eine Liegezeit braucht niemanden.</translation>
    </message>
    <message>
      <source>At most %1 projects are in process. The others wait outside, which counts in their time.</source>
      <translation>Höchstens %1 Projekte sind in Arbeit. Die anderen warten davor, was zu ihrer Zeit zählt.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>Aktuell</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>Frist</translation>
    </message>
    <message>
      <source>Every project goes through all the activities.</source>
      <translation>Jedes Projekt durchläuft alle Vorgänge.</translation>
    </message>
    <message>
      <source>In %1 of cases “%2” sends a project back to “%3”.</source>
      <translation>In %1 der Fälle schickt „%2“ ein Projekt zurück zu „%3“.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <source>Of arrivals</source>
      <translation>Der Ankünfte</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <source>Projects arrive at random (a Poisson stream), on average %1 per %2.</source>
      <translation>Die Projekte treffen zufällig ein (Poisson-Strom), im Mittel %1 pro %2.</translation>
    </message>
    <message>
      <source>Projects arrive at regular intervals, %1 per %2.</source>
      <translation>Die Projekte treffen in gleichen Abständen ein, %1 pro %2.</translation>
    </message>
    <message>
      <source>Projects arrive on average %1 per %2, and the gaps between them have a cv of %3.</source>
      <translation>Im Mittel treffen %1 Projekte pro %2 ein; die Abstände haben einen cv von %3.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <source>Spent in</source>
      <translation>Verbracht mit</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>The figures hold in the long run, once the queues have settled.</source>
      <translation>Die Zahlen gelten auf lange Sicht, wenn sich die Schlangen eingependelt haben.</translation>
    </message>
    <message>
      <source>The network shows the other chances.</source>
      <translation>Die übrigen Häufigkeiten zeigt der Netzplan.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Time in the queue</source>
      <translation>Zeit in der Schlange</translation>
    </message>
    <message>
      <source>unit of time</source>
      <translation>Zeiteinheit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SimulationText</name>
    <message>
      <source>From %1 simulated projects, with 95% intervals.</source>
      <translation>Aus %1 simulierten Projekten, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>The chain overstates the mean by %1%: simulated, it is %2.</source>
      <translation>Die Kette überschätzt den Mittelwert um %1 %: Simuliert ist er %2.</translation>
    </message>
    <message>
      <source>The chain understates the mean by %1%: simulated, it is %2.</source>
      <translation>Die Kette unterschätzt den Mittelwert um %1 %: Simuliert ist er %2.</translation>
    </message>
    <message>
      <source>The chain's mean is within %1% of the simulated %2.</source>
      <translation>Der Mittelwert der Kette liegt bis auf %1 % beim simulierten von %2.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SourceDialog</name>
    <message>
      <source>%1 is read as %2.</source>
      <translation>%1 wird als %2 gelesen.</translation>
    </message>
    <message>
      <source>&amp;Encoding</source>
      <translation>&amp;Kodierung</translation>
    </message>
    <message>
      <source>Arabic and Persian</source>
      <translation>Arabisch und Persisch</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Baltic</source>
      <translation>Baltisch</translation>
    </message>
    <message>
      <source>Central European</source>
      <translation>Mitteleuropäisch</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>Kyrillisch</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>Griechisch</translation>
    </message>
    <message>
      <source>Hebrew</source>
      <translation>Hebräisch</translation>
    </message>
    <message>
      <source>It cannot be imported as it is</source>
      <translation>So lässt es sich nicht importieren</translation>
    </message>
    <message>
      <source>Japanese</source>
      <translation>Japanisch</translation>
    </message>
    <message>
      <source>Korean</source>
      <translation>Koreanisch</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Vorschau</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Wird gelesen</translation>
    </message>
    <message>
      <source>Simplified Chinese</source>
      <translation>Chinesisch (vereinfacht)</translation>
    </message>
    <message>
      <source>Thai</source>
      <translation>Thailändisch</translation>
    </message>
    <message>
      <source>Traditional Chinese</source>
      <translation>Chinesisch (traditionell)</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>Türkisch</translation>
    </message>
    <message>
      <source>Vietnamese</source>
      <translation>Vietnamesisch</translation>
    </message>
    <message>
      <source>Western</source>
      <translation>Westeuropäisch</translation>
    </message>
    <message>
      <source>Western, in DOS</source>
      <translation>Westeuropäisch, DOS</translation>
    </message>
    <message>
      <source>Western, on a Mac</source>
      <translation>Westeuropäisch, Mac</translation>
    </message>
    <message>
      <source>What was changed, assumed or left out</source>
      <translation>Was geändert, angenommen oder weggelassen wurde</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StateDetails</name>
    <message>
      <source>Cut</source>
      <translation>Schnitt</translation>
    </message>
    <message>
      <source>Details of the states</source>
      <translation>Einzelheiten der Zustände</translation>
    </message>
    <message>
      <source>Drawing the rate diagram</source>
      <translation>Ratendiagramm wird gezeichnet</translation>
    </message>
    <message>
      <source>Generator matrix Q</source>
      <translation>Generatormatrix Q</translation>
    </message>
    <message>
      <source>Matrix Q</source>
      <translation>Matrix Q</translation>
    </message>
    <message>
      <source>Q is shown as a table for up to %L1 states. Each state's row of it is under “Transitions”.</source>
      <translation>Q wird für bis zu %L1 Zustände als Tabelle gezeigt. Die Zeile jedes Zustands steht unter „Übergänge“.</translation>
    </message>
    <message>
      <source>Rate diagram</source>
      <translation>Ratendiagramm</translation>
    </message>
    <message>
      <source>Select a state to see what can happen next.</source>
      <translation>Wählen Sie einen Zustand, um zu sehen, was als Nächstes geschehen kann.</translation>
    </message>
    <message>
      <source>The rate diagram is drawn for up to %L1 states.</source>
      <translation>Das Ratendiagramm wird für bis zu %L1 Zustände gezeichnet.</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>Übergänge</translation>
    </message>
    <message>
      <source>Transitions of the selected state</source>
      <translation>Übergänge des ausgewählten Zustands</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StateReport</name>
    <message>
      <source>%1 (phase %2)</source>
      <translation>%1 (Phase %2)</translation>
    </message>
    <message>
      <source>Active: %1.</source>
      <translation>Aktiv: %1.</translation>
    </message>
    <message>
      <source>Active: %1. Dormant (done, and waiting for others): %2.</source>
      <translation>Aktiv: %1. Ruhend (fertig, wartet auf andere): %2.</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Chance</translation>
    </message>
    <message>
      <source>Double-click a row, or press Return, to go there</source>
      <translation>Ein Doppelklick auf eine Zeile oder die Eingabetaste führt dorthin</translation>
    </message>
    <message>
      <source>From %1</source>
      <translation>Von %1</translation>
    </message>
    <message>
      <source>Next state</source>
      <translation>Folgezustand</translation>
    </message>
    <message>
      <source>Per %1</source>
      <translation>Je %1</translation>
    </message>
    <message>
      <source>Per unit of time</source>
      <translation>Je Zeiteinheit</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Rate</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <source>The active activities, and with a star the dormant ones. “4:2” is activity 4 in its second phase. In bold: a selected activity is active.</source>
      <translation>Die aktiven Vorgänge und, mit Stern, die ruhenden. „4:2“ ist Vorgang 4 in seiner zweiten Phase. Fett: Ein ausgewählter Vorgang ist aktiv.</translation>
    </message>
    <message>
      <source>The probability that this happens first</source>
      <translation>Die Wahrscheinlichkeit, dass dies zuerst geschieht</translation>
    </message>
    <message>
      <source>The project is done.</source>
      <translation>Das Projekt ist fertig.</translation>
    </message>
    <message>
      <source>To %1</source>
      <translation>Nach %1</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Wenn</translation>
    </message>
    <message>
      <source>absorbing</source>
      <translation>absorbierend</translation>
    </message>
    <message>
      <source>“%1” enters phase 2</source>
      <translation>„%1“ tritt in Phase 2</translation>
    </message>
    <message>
      <source>“%1” is done</source>
      <translation>„%1“ ist fertig</translation>
    </message>
    <message>
      <source>→Next state (rate)</source>
      <translation>→Folgezustand (Rate)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StatesView</name>
    <message>
      <source>%L1 of %L2</source>
      <translation>%L1 von %L2</translation>
    </message>
    <message numerus="yes">
      <source>%Ln states</source>
      <translation>
        <numerusform>%Ln Zustand</numerusform>
        <numerusform>%Ln Zustände</numerusform>
      </translation>
    </message>
    <message>
      <source>1 state</source>
      <translation>1 Zustand</translation>
    </message>
    <message>
      <source>Deselect</source>
      <translation>Abwählen</translation>
    </message>
    <message>
      <source>Deselect the state</source>
      <translation>Zustand abwählen</translation>
    </message>
    <message>
      <source>Filter the states</source>
      <translation>Zustände filtern</translation>
    </message>
    <message>
      <source>Filter, as in 1, 4*</source>
      <translation>Filter, etwa 1, 4*</translation>
    </message>
    <message>
      <source>Filtering the states</source>
      <translation>Zustände werden gefiltert</translation>
    </message>
    <message>
      <source>Listing the states</source>
      <translation>Zustände werden aufgelistet</translation>
    </message>
    <message>
      <source>Listing…</source>
      <translation>Wird aufgelistet…</translation>
    </message>
    <message>
      <source>Lists the states in which all terms hold: “4” is active, “4:2” is in its second phase, “4*” is dormant. Use ids or names. “#5” is state 5.</source>
      <translation>Listet die Zustände auf, in denen alle Angaben gelten: „4“ ist aktiv, „4:2“ in der zweiten Phase, „4*“ ruht. Verwenden Sie IDs oder Namen. „#5“ ist Zustand 5.</translation>
    </message>
    <message>
      <source>Markov states</source>
      <translation>Markow-Zustände</translation>
    </message>
    <message>
      <source>Take the state's marks off the networks (Esc)</source>
      <translation>Die Markierungen des Zustands aus den Netzen entfernen (Esc)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StationReport</name>
    <message>
      <source>By Erlang's formula at the team's whole load, for exponential work times.</source>
      <translation>Nach Erlangs Formel bei der ganzen Auslastung des Teams, für exponentielle Arbeitszeiten.</translation>
    </message>
    <message>
      <source>By the queueing formulas, for exponential work times.</source>
      <translation>Nach den Warteschlangenformeln, für exponentielle Arbeitszeiten.</translation>
    </message>
    <message>
      <source>Critical</source>
      <translation>Kritisch</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Done within %1
Exact: %2
Two-phase: %3</source>
      <translation>Dauer höchstens %1
Exakt: %2
Zweiphasig: %3</translation>
    </message>
    <message>
      <source>Done within %1: %2</source>
      <translation>Fertig innerhalb von %1: %2</translation>
    </message>
    <message>
      <source>Erlang: mean %1</source>
      <translation>Erlang: Mittel %1</translation>
    </message>
    <message>
      <source>Exact: mean %1</source>
      <translation>Exakt: Mittel %1</translation>
    </message>
    <message>
      <source>Its part of the team's load</source>
      <translation>Sein Teil an der Auslastung des Teams</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Ausl.</translation>
    </message>
    <message>
      <source>Mean time in the queue, for each visit</source>
      <translation>Mittlere Zeit in der Schlange, je Durchgang</translation>
    </message>
    <message>
      <source>Mean time in work, for each visit</source>
      <translation>Mittlere Arbeitszeit, je Durchgang</translation>
    </message>
    <message>
      <source>Mean wait and work
Exact: %1
Two-phase: %2
Sakasegawa: %3
Halfin and Whitt: %4
The two-phase CDF is at most %5 points from the exact one.</source>
      <translation>Warten und Arbeit im Mittel
Exakt: %1
Zweiphasig: %2
Sakasegawa: %3
Halfin und Whitt: %4
Die zweiphasige Verteilungsfunktion weicht höchstens %5 Prozentpunkte von der exakten ab.</translation>
    </message>
    <message>
      <source>Projects waiting, on average</source>
      <translation>Wartende Projekte im Mittel</translation>
    </message>
    <message>
      <source>Queue</source>
      <translation>Schlange</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>Team and activity</source>
      <translation>Team, Vorgang</translation>
    </message>
    <message>
      <source>The share of projects whose longest path runs through the station</source>
      <translation>Der Anteil der Projekte, deren längster Pfad durch die Station führt</translation>
    </message>
    <message>
      <source>The share of the time that its servers are busy (ρ)</source>
      <translation>Der Zeitanteil, in dem ihre Bediener beschäftigt sind (ρ)</translation>
    </message>
    <message>
      <source>Two-phase: mean %1</source>
      <translation>Zweiphasig: Mittel %1</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Warten</translation>
    </message>
    <message>
      <source>Wait and work</source>
      <translation>Warten und Arbeit</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Arbeit</translation>
    </message>
    <message>
      <source>wait</source>
      <translation>Liegezeit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StationSummary</name>
    <message>
      <source>%1, auto</source>
      <translation>%1, autom.</translation>
    </message>
    <message>
      <source>any</source>
      <translation>beliebig</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>autom.</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>eigene</translation>
    </message>
    <message>
      <source>itself</source>
      <translation>sich selbst</translation>
    </message>
    <message>
      <source>nobody</source>
      <translation>niemand</translation>
    </message>
    <message>
      <source>the start</source>
      <translation>Start</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StationsView</name>
    <message>
      <source>Compare the approximations</source>
      <translation>Näherungen vergleichen</translation>
    </message>
    <message>
      <source>Distribution of the time at the station</source>
      <translation>Verteilung der Verweilzeit an der Station</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>The bar is for “%1”.</source>
      <translation>Der Balken gilt für „%1“.</translation>
    </message>
    <message>
      <source>These figures need the simulation, which is turned off under Completion time.</source>
      <translation>Diese Zahlen brauchen die Simulation, die unter „Durchlaufzeit“ ausgeschaltet ist.</translation>
    </message>
    <message>
      <source>Time at “%1”</source>
      <translation>Zeit bei „%1“</translation>
    </message>
    <message>
      <source>Time at “%1”, if its cv were 1</source>
      <translation>Zeit bei „%1“, wenn der cv 1 wäre</translation>
    </message>
    <message>
      <source>Unit of time: %1.</source>
      <translation>Zeiteinheit: %1.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StatusBar</name>
    <message>
      <source>%1…</source>
      <translation>%1…</translation>
    </message>
    <message>
      <source>Cance&amp;l Computing</source>
      <translation>Berechnung &amp;abbrechen</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Cancelled, so the figures are outdated. Press F5 to recompute them.</source>
      <translation>Abgebrochen, daher sind die Zahlen veraltet. F5 berechnet sie neu.</translation>
    </message>
    <message>
      <source>Euler scheme</source>
      <translation>Euler-Verfahren</translation>
    </message>
    <message>
      <source>Euler scheme, with no error bound · %1 steps to a horizon of %2 · states solved: %3</source>
      <translation>Euler-Verfahren, ohne Fehlerschranke · %1 Schritte bis zum Horizont %2 · gelöste Zustände: %3</translation>
    </message>
    <message>
      <source>Exact for the chain · error of any probability at most %1 · states solved: %2</source>
      <translation>Exakt für die Kette · Fehler jeder Wahrscheinlichkeit höchstens %1 · gelöste Zustände: %2</translation>
    </message>
    <message>
      <source>Method: %1</source>
      <translation>Methode: %1</translation>
    </message>
    <message>
      <source>No figures. %1</source>
      <translation>Keine Zahlen. %1</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Fortschritt</translation>
    </message>
    <message>
      <source>Real queues, simulated · projects: %1 · mean time ±%2 and on time ±%3 points, at 95% confidence</source>
      <translation>Wirkliche Warteschlangen, simuliert · Projekte: %1 · mittlere Dauer ±%2 und Termintreue ±%3 Punkte, bei 95 % Konfidenz</translation>
    </message>
    <message>
      <source>Sampled · draws: %1 · mean time ±%2 and on time ±%3 points, at 95% confidence</source>
      <translation>Stichprobe · Ziehungen: %1 · mittlere Dauer ±%2 und Termintreue ±%3 Punkte, bei 95 % Konfidenz</translation>
    </message>
    <message>
      <source>The chain takes the times at different stations as independent. A network that falls into parts is solved part by part, with fewer states than its whole chain has.</source>
      <translation>Die Kette nimmt die Zeiten an verschiedenen Stationen als unabhängig an. Ein Netzplan, der in Teile zerfällt, wird Teil für Teil gelöst, mit weniger Zuständen, als seine ganze Kette hat.</translation>
    </message>
    <message>
      <source>The queues are simulated until the figures have the precision that is chosen under Completion time.</source>
      <translation>Die Warteschlangen werden simuliert, bis die Werte die Genauigkeit haben, die unter „Durchlaufzeit“ gewählt ist.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StepsPage</name>
    <message>
      <source>Figure to plot against the change cost</source>
      <translation>Größe, die über den Änderungskosten aufgetragen wird</translation>
    </message>
    <message>
      <source>Finding what change buys</source>
      <translation>Nutzen der Änderung wird ermittelt</translation>
    </message>
    <message>
      <source>Limit change to this</source>
      <translation>Änderung hierauf begrenzen</translation>
    </message>
    <message>
      <source>Limit the change cost</source>
      <translation>Änderungskosten begrenzen</translation>
    </message>
    <message>
      <source>Make the selected step's change cost a hard limit, so that it becomes the reactive plan</source>
      <translation>Die Änderungskosten der gewählten Stufe zur festen Grenze machen, sodass sie zum reaktiven Plan wird</translation>
    </message>
    <message>
      <source>Reactive plan</source>
      <translation>Reaktiver Plan</translation>
    </message>
    <message>
      <source>Searching for the best plan at each change cost…</source>
      <translation>Der beste Plan für jede Höhe der Änderungskosten wird gesucht…</translation>
    </message>
    <message>
      <source>Selected</source>
      <translation>Ausgewählt</translation>
    </message>
    <message>
      <source>The best plan for each change cost</source>
      <translation>Der beste Plan für jede Höhe der Änderungskosten</translation>
    </message>
    <message>
      <source>What each further unit of change buys</source>
      <translation>Was jede weitere Einheit Änderung bringt</translation>
    </message>
    <message>
      <source>z of other goals</source>
      <translation>z übriger Ziele</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StepsReport</name>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>By how much z falls for each further unit of change cost</source>
      <translation>Um wie viel z je weiterer Einheit Änderungskosten sinkt</translation>
    </message>
    <message>
      <source>Change
cost</source>
      <translation>Änderungs-
kosten</translation>
    </message>
    <message>
      <source>Change cost %1 gives z %2</source>
      <translation>Änderungskosten %1 ergeben z %2</translation>
    </message>
    <message>
      <source>Each is a local optimum within its change cost.</source>
      <translation>Jeder Plan ist ein lokales Optimum im Rahmen seiner Änderungskosten.</translation>
    </message>
    <message>
      <source>Each is proven best within its change cost.</source>
      <translation>Jeder Plan ist im Rahmen seiner Änderungskosten nachweislich optimal.</translation>
    </message>
    <message>
      <source>Each is the best found within its change cost.</source>
      <translation>Jeder Plan ist der beste gefundene im Rahmen seiner Änderungskosten.</translation>
    </message>
    <message>
      <source>Gain
per unit</source>
      <translation>Nutzen
je Einheit</translation>
    </message>
    <message>
      <source>More change buys nothing here.</source>
      <translation>Mehr Änderung bringt hier nichts.</translation>
    </message>
    <message>
      <source>The largest weighted shortfall from the goals other than change. Lower is better.</source>
      <translation>Der größte gewichtete Abstand zu den Zielen ohne die Änderungskosten. Kleiner ist besser.</translation>
    </message>
    <message>
      <source>z of other
goals</source>
      <translation>z übriger
Ziele</translation>
    </message>
    <message>
      <source>z of other goals</source>
      <translation>z übriger Ziele</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SweepReport</name>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>A budget of %1 is enough to be %2% on time.</source>
      <translation>Ein Budget von %1 genügt für %2 % Termintreue.</translation>
    </message>
    <message>
      <source>Allocations are the best found.</source>
      <translation>Die Zuteilungen sind die besten gefundenen.</translation>
    </message>
    <message>
      <source>Arrival rate</source>
      <translation>Ankunftsrate</translation>
    </message>
    <message>
      <source>Best allocation</source>
      <translation>Beste Zuteilung</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Current allocation</source>
      <translation>Aktuelle Zuteilung</translation>
    </message>
    <message>
      <source>Even with almost no queues, projects are only %1 on time.</source>
      <translation>Selbst fast ohne Warteschlangen beträgt die Termintreue nur %1.</translation>
    </message>
    <message>
      <source>Now %1</source>
      <translation>Jetzt %1</translation>
    </message>
    <message>
      <source>Projects per %1</source>
      <translation>Projekte je %1</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>Suche läuft…</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Vorgabe</translation>
    </message>
    <message>
      <source>This allocation can take %1 projects per %3 and still be %2% on time.</source>
      <translation>Diese Zuteilung verkraftet %1 Projekte je %3 bei %2 % Termintreue.</translation>
    </message>
    <message>
      <source>This allocation can take an arrival rate of %1 and still be %2% on time.</source>
      <translation>Diese Zuteilung verkraftet eine Ankunftsrate von %1 bei %2 % Termintreue.</translation>
    </message>
    <message>
      <source>With a budget of %1, projects are only %2 on time.</source>
      <translation>Mit einem Budget von %1 beträgt die Termintreue nur %2.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SweepView</name>
    <message>
      <source>On time (%)</source>
      <translation>Termintreue (%)</translation>
    </message>
    <message>
      <source>Percentage of projects to keep on time</source>
      <translation>Prozentsatz der Projekte, die termingerecht bleiben sollen</translation>
    </message>
    <message>
      <source>Set the budget, and the allocation that makes the most of it</source>
      <translation>Das Budget setzen und die Zuteilung, die es am besten nutzt</translation>
    </message>
    <message>
      <source>Share of projects on time</source>
      <translation>Anteil termingerechter Projekte</translation>
    </message>
    <message>
      <source>Trying arrival rates</source>
      <translation>Ankunftsraten werden durchgerechnet</translation>
    </message>
    <message>
      <source>Trying budgets</source>
      <translation>Budgets werden durchgerechnet</translation>
    </message>
    <message>
      <source>Use this budget</source>
      <translation>Budget übernehmen</translation>
    </message>
    <message>
      <source>Use this rate</source>
      <translation>Rate übernehmen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TablePaster</name>
    <message>
      <source>Paste cells</source>
      <translation>Zellen einfügen</translation>
    </message>
    <message numerus="yes">
      <source>Pasted %Ln rows.</source>
      <translation>
        <numerusform>%Ln Zeile eingefügt.</numerusform>
        <numerusform>%Ln Zeilen eingefügt.</numerusform>
      </translation>
    </message>
    <message>
      <source>Pasting</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <source>Several activities cannot share an id.</source>
      <translation>Mehrere Vorgänge können nicht dieselbe ID haben.</translation>
    </message>
    <message>
      <source>The first line was taken as titles.</source>
      <translation>Die erste Zeile wurde als Überschriften gelesen.</translation>
    </message>
    <message>
      <source>The paste was cancelled.</source>
      <translation>Das Einfügen wurde abgebrochen.</translation>
    </message>
    <message>
      <source>The rows changed before the paste was done. Paste again.</source>
      <translation>Die Zeilen haben sich während des Einfügens geändert. Fügen Sie noch einmal ein.</translation>
    </message>
    <message>
      <source>These columns were left out: %1.</source>
      <translation>Diese Spalten wurden ausgelassen: %1.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TeamMenu</name>
    <message>
      <source>Assign to a team</source>
      <translation>Einem Team zuordnen</translation>
    </message>
    <message>
      <source>Choose a team</source>
      <translation>Team wählen</translation>
    </message>
    <message>
      <source>No Team</source>
      <translation>Kein Team</translation>
    </message>
    <message>
      <source>Take out of the team</source>
      <translation>Aus dem Team nehmen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Text</name>
    <message>
      <source>%1 (%2)</source>
      <translation>%1 (%2)</translation>
    </message>
    <message>
      <source>%1%</source>
      <translation>%1 %</translation>
    </message>
    <message>
      <source>By the paper's Euler scheme.</source>
      <translation>Nach dem Euler-Verfahren des Artikels.</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>Änderungskosten</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Earliest deadline</source>
      <translation>Früheste Frist</translation>
    </message>
    <message>
      <source>Exact for the Markov chain.</source>
      <translation>Exakt für die Markow-Kette.</translation>
    </message>
    <message>
      <source>First come</source>
      <translation>Eingangsfolge</translation>
    </message>
    <message>
      <source>Least slack</source>
      <translation>Kleinster Puffer</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>Mittlere Dauer</translation>
    </message>
    <message>
      <source>Oldest project</source>
      <translation>Ältestes Projekt</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>Termintreue</translation>
    </message>
    <message>
      <source>Outside the cap</source>
      <translation>Vor der Obergrenze</translation>
    </message>
    <message>
      <source>Queueing</source>
      <translation>Anstehen</translation>
    </message>
    <message>
      <source>Rework</source>
      <translation>Nacharbeit</translation>
    </message>
    <message>
      <source>Sampled from the chain, with 95% intervals.</source>
      <translation>Stichprobe aus der Kette, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>Shortest work</source>
      <translation>Kürzeste Arbeit</translation>
    </message>
    <message>
      <source>Simulated, with 95% intervals.</source>
      <translation>Simuliert, mit 95-%-Intervallen.</translation>
    </message>
    <message>
      <source>The project that arrived first goes first.</source>
      <translation>Das Projekt, das zuerst eintraf, kommt zuerst.</translation>
    </message>
    <message>
      <source>The project that is due first goes first.</source>
      <translation>Das Projekt, das zuerst fällig ist, kommt zuerst.</translation>
    </message>
    <message>
      <source>The project with the least time to spare, given the work still ahead of it, goes first.</source>
      <translation>Das Projekt mit dem kleinsten Zeitpuffer, gemessen an der noch ausstehenden Arbeit, kommt zuerst.</translation>
    </message>
    <message>
      <source>The work that has waited longest in this queue goes first.</source>
      <translation>Die Arbeit, die in dieser Schlange am längsten wartet, kommt zuerst.</translation>
    </message>
    <message>
      <source>The work with the shortest mean time goes first.</source>
      <translation>Die Arbeit mit der kürzesten mittleren Dauer kommt zuerst.</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>Varianz</translation>
    </message>
    <message>
      <source>Waits</source>
      <translation>Liegezeiten</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Arbeit</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TimeBar</name>
    <message>
      <source>%1 %2 (%3)</source>
      <translation>%1 %2 (%3)</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>A project's mean time, along its longest path:</source>
      <translation>Die mittlere Dauer eines Projekts, entlang seines längsten Wegs:</translation>
    </message>
    <message>
      <source>Where a project's time goes</source>
      <translation>Wo die Zeit eines Projekts bleibt</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TodayView</name>
    <message>
      <source>Coming weeks</source>
      <translation>Nächste Wochen</translation>
    </message>
    <message>
      <source>One more</source>
      <translation>Noch eines</translation>
    </message>
    <message>
      <source>To see dates, enter today's date or press Now.</source>
      <translation>Um Termine zu sehen, geben Sie das heutige Datum ein, oder drücken Sie Jetzt.</translation>
    </message>
    <message>
      <source>To see dates, set the unit of time to minute, hour, day, week, month or year.</source>
      <translation>Um Termine zu sehen, setzen Sie die Zeiteinheit auf Minute, Stunde, Tag, Woche, Monat oder Jahr.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>Laufend</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Topic</name>
    <message>
      <source>A cost or a mean time in terms of the allocation x, such as 2x + 1. It may use the four operations, powers, brackets, exp, log, sqrt, min and max.</source>
      <translation>Kosten oder eine mittlere Dauer in Abhängigkeit von der Zuteilung x, etwa 2x + 1. Erlaubt sind die vier Grundrechenarten, Potenzen, Klammern, exp, log, sqrt, min und max.</translation>
    </message>
    <message>
      <source>A cut is a line across the AoA network that separates its start from its end. It is uniformly directed if every arc crosses the line forward. The activities on those arcs can be under way together.
Each of them is either active or dormant. Every such combination that can really occur is one state of the Markov chain.</source>
      <translation>Ein Schnitt ist eine Linie quer durch das Pfeilnetz, die seinen Anfang von seinem Ende trennt. Er ist gleichgerichtet, wenn jeder Pfeil die Linie vorwärts kreuzt. Die Vorgänge auf diesen Pfeilen können gleichzeitig laufen.
Jeder von ihnen ist entweder aktiv oder ruhend. Jede solche Kombination, die wirklich vorkommen kann, ist ein Zustand der Markow-Kette.</translation>
    </message>
    <message>
      <source>A server is a person, a crew or a machine that works on one project at a time. A station is the servers that do an activity, together with the queue in front of them. More servers shorten the queue, but not the work itself.
The sojourn time is a project's whole time at a station: the wait in the queue, plus the work.</source>
      <translation>Ein Bediener ist eine Person, eine Kolonne oder eine Maschine, die jeweils an einem Projekt arbeitet. Eine Station besteht aus den Bedienern, die einen Vorgang erledigen, und der Warteschlange davor. Mehr Bediener verkürzen die Schlange, aber nicht die Arbeit selbst.
Die Verweilzeit ist die ganze Zeit eines Projekts an einer Station: das Warten in der Schlange plus die Arbeit.</translation>
    </message>
    <message>
      <source>Active and dormant</source>
      <translation>Aktiv und ruhend</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>Vorgänge</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Allocation x</source>
      <translation>Zuteilung x</translation>
    </message>
    <message>
      <source>An activity is active while the project is in its queue or is being worked on there. It is dormant when it is done, but one of its successors cannot start yet because that successor still waits for another activity. A star marks a dormant activity.</source>
      <translation>Ein Vorgang ist aktiv, solange das Projekt in seiner Schlange steht oder dort bearbeitet wird. Er ruht, wenn er fertig ist, einer seiner Nachfolger aber noch nicht beginnen kann, weil dieser auf einen anderen Vorgang wartet. Ein Stern markiert einen ruhenden Vorgang.</translation>
    </message>
    <message>
      <source>An activity that takes time and needs nobody, such as curing, a delivery or an approval. It has no queue. Its box is round on the right.</source>
      <translation>Ein Vorgang, der dauert und niemanden braucht, etwa Aushärten, eine Lieferung oder eine Genehmigung. Er hat keine Schlange. Sein Kasten ist rechts abgerundet.</translation>
    </message>
    <message>
      <source>An activity with a chance is needed by only that share of projects. The others skip it.
An activity with rework is a check. Each time that it ends, it may send the project back to an earlier activity, and all from there to the check is done again. To draw rework, drag a link from the check back to that activity. Loops may lie within each other, but may not cross.</source>
      <translation>Einen Vorgang mit einer Häufigkeit braucht nur dieser Anteil der Projekte. Die anderen überspringen ihn.
Ein Vorgang mit Nacharbeit ist eine Prüfung. Jedes Mal, wenn er endet, kann er das Projekt zu einem früheren Vorgang zurückschicken, und alles von dort bis zur Prüfung wird wiederholt. Um Nacharbeit zu zeichnen, ziehen Sie eine Verknüpfung von der Prüfung zurück zu diesem Vorgang. Schleifen dürfen ineinander liegen, sich aber nicht kreuzen.</translation>
    </message>
    <message>
      <source>An activity with a mean time of 0, which marks a point in the project. It needs no resource. Its successors can start as soon as all its predecessors are done.</source>
      <translation>Ein Vorgang mit der mittleren Dauer 0, der einen Punkt im Projekt markiert. Er braucht keine Ressource. Seine Nachfolger können beginnen, sobald alle seine Vorgänger fertig sind.</translation>
    </message>
    <message>
      <source>An optimistic, a most likely and a pessimistic work time, from which the mean time and the variation follow.</source>
      <translation>Eine optimistische, eine wahrscheinlichste und eine pessimistische Bearbeitungszeit, aus denen mittlere Dauer und Variationskoeffizient folgen.</translation>
    </message>
    <message>
      <source>AoA network</source>
      <translation>Pfeilnetz</translation>
    </message>
    <message>
      <source>Arrival rate λ</source>
      <translation>Ankunftsrate λ</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Basisplan</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>Obergrenze</translation>
    </message>
    <message>
      <source>Chance and rework</source>
      <translation>Häufigkeit und Nacharbeit</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>Änderungskosten</translation>
    </message>
    <message>
      <source>Compares the model with what really happened. It reads a table of when each activity of each project began and ended. The unfinished projects in that table become the projects under way.
The page Curve lays the real completion times over the model's. The page Inputs sets each measured figure beside the one that you entered, and changes nothing until you take it over.
The page Waits shows where projects wait longer than the queues can explain. More people will not shorten such a wait. You can add it to the network as a wait activity.</source>
      <translation>Vergleicht das Modell mit dem, was wirklich geschah. Gelesen wird eine Tabelle mit Beginn und Ende jedes Vorgangs in jedem Projekt. Die unfertigen Projekte dieser Tabelle werden zu den laufenden Projekten.
Die Seite „Kurve“ legt die wirklichen Durchlaufzeiten über die des Modells. Die Seite „Eingaben“ stellt jeden gemessenen Wert neben Ihre Angabe und ändert nichts, bis Sie ihn übernehmen.
Die Seite „Wartezeiten“ zeigt, wo Projekte länger warten, als die Warteschlangen erklären können. Mehr Personal verkürzt eine solche Wartezeit nicht. Sie können sie dem Netzplan als Liegezeit hinzufügen.</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>Durchlaufzeit</translation>
    </message>
    <message>
      <source>Criticality</source>
      <translation>Kritikalität</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Schnitt</translation>
    </message>
    <message>
      <source>Deadline and on time</source>
      <translation>Frist und Termintreue</translation>
    </message>
    <message>
      <source>DynPERT is for shops where similar jobs keep arriving, and queue for the same people. It calls each job a project. It tells how long projects take, and where more people would help most.
Draw or import the activities, enter the arrival rate and the deadline, and choose Suggest Goals. Then move the goals' sliders until the proposal suits you, and apply it. The manual that comes with DynPERT teaches each task step by step.
Every edit recomputes the figures. A dimmed figure is outdated. Tab moves between controls, Alt with a digit goes to a tab, F11 lets the results fill the window, and F1 explains the view that has the focus.</source>
      <translation>DynPERT ist für Betriebe, in denen laufend ähnliche Aufträge eintreffen und auf dieselben Leute warten. Jeder Auftrag heißt hier Projekt. DynPERT sagt, wie lange Projekte dauern und wo mehr Personal am meisten hilft.
Zeichnen oder importieren Sie die Vorgänge, geben Sie Ankunftsrate und Frist ein und wählen Sie „Ziele vorschlagen“. Bewegen Sie dann die Regler der Ziele, bis der Vorschlag passt, und wenden Sie ihn an. Das mitgelieferte englische Handbuch zeigt jede Aufgabe Schritt für Schritt.
Jede Änderung berechnet die Zahlen neu. Eine blasse Zahl ist veraltet. Die Tabulatortaste wechselt zwischen Bedienelementen, Alt mit einer Ziffer führt zu einem Reiter, F11 lässt die Ergebnisse das Fenster füllen, und F1 erklärt die Ansicht, die den Fokus hat.</translation>
    </message>
    <message>
      <source>Each box is an activity, with its allocation and a bar for its load. An arrow means “must finish before”. 3→4 means that the proposal raises the allocation from 3 to 4.
Double-click empty space to add an activity. To link two activities, drag from the edge of the first to the second. To insert an activity into a link, drop it on that link. A right click offers the other commands.
Critical Paths lights the paths that most often decide when a project ends. You can then hide the rest.
By keyboard: the arrows select, A adds an activity, S a successor and P a predecessor, L links, and F2 renames.</source>
      <translation>Jeder Kasten ist ein Vorgang mit seiner Zuteilung und einem Balken für die Auslastung. Ein Pfeil heißt „muss fertig sein vor“. 3→4 heißt, dass der Vorschlag die Zuteilung von 3 auf 4 erhöht.
Ein Doppelklick ins Leere legt einen Vorgang an. Um zwei Vorgänge zu verknüpfen, ziehen Sie vom Rand des ersten zum zweiten. Um einen Vorgang in eine Verknüpfung einzufügen, legen Sie ihn auf ihr ab. Ein Rechtsklick bietet die übrigen Befehle.
„Kritische Wege“ hebt die Wege hervor, die am häufigsten über das Ende eines Projekts entscheiden. Den Rest können Sie dann ausblenden.
Per Tastatur: Die Pfeiltasten wählen aus, A legt einen Vorgang an, S einen Nachfolger und P einen Vorgänger, L verknüpft, und F2 benennt um.</translation>
    </message>
    <message>
      <source>Each page answers one question.
One unit: what would one server more, or one less, do at each station?
Arrival rate: how many projects can the current allocation take, and still be on time?
Budget: how much resource does it take to keep a chosen share of projects on time?
Cap and Rule: would a limit on the projects in process, or another order of work, help? Click a cap or a rule to adopt it.</source>
      <translation>Jede Seite beantwortet eine Frage.
Eine Einheit: Was bewirkt ein Bediener mehr oder weniger an jeder Station?
Ankunftsrate: Wie viele Projekte verträgt die aktuelle Zuteilung, ohne die Termintreue zu verlieren?
Budget: Wie viel Ressource ist nötig, damit ein gewählter Anteil der Projekte termingerecht bleibt?
Obergrenze und Regel: Hilft eine Grenze für die Projekte in Arbeit oder eine andere Reihenfolge der Arbeit? Klicken Sie auf eine Obergrenze oder eine Regel, um sie zu übernehmen.</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formel</translation>
    </message>
    <message>
      <source>Getting started</source>
      <translation>Erste Schritte</translation>
    </message>
    <message>
      <source>Goal and weight</source>
      <translation>Ziel und Gewicht</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <source>How much a work time varies from one project to the next. The cv is the standard deviation of that time, divided by its mean. A cv of 0 is a fixed time, 0.3 is fairly regular work, and 1 is very irregular (exponential) work.
The real queues use the cv, but the Markov chain always assumes 1. So entering another cv moves the project to the real queues.</source>
      <translation>Wie stark eine Bearbeitungszeit von Projekt zu Projekt schwankt. Der cv ist die Standardabweichung dieser Zeit, geteilt durch ihren Mittelwert. Ein cv von 0 ist eine feste Zeit, 0,3 ist recht gleichmäßige Arbeit, und 1 ist sehr unregelmäßige (exponentielle) Arbeit.
Die wirklichen Warteschlangen verwenden den cv, die Markow-Kette nimmt dagegen immer 1 an. Wer einen anderen cv eingibt, stellt das Projekt daher auf die wirklichen Warteschlangen um.</translation>
    </message>
    <message>
      <source>How much resource an activity or a team has, which as a rule is its number of servers. All of these amounts together are also called the allocation.
If you leave the box empty, DynPERT uses the least amount that keeps up with the arrivals.</source>
      <translation>Wie viel Ressource ein Vorgang oder ein Team hat, in der Regel die Zahl der Bediener. Auch alle diese Mengen zusammen heißen Zuteilung.
Lassen Sie das Feld leer, verwendet DynPERT die kleinste Menge, die mit den Ankünften Schritt hält.</translation>
    </message>
    <message>
      <source>How the figures of the Markov chain are worked out. The status bar names the method in use.
Exact solves the chain's equations. It is exact for the chain, whose assumptions may still not fit your shop.
Sampled estimates the same figures from random draws, with 95% intervals. It is used where the chain is too large to solve.
The Euler scheme is the paper's own method, in steps of time. It is for comparison with published figures.</source>
      <translation>Wie die Zahlen der Markow-Kette berechnet werden. Die Statusleiste nennt die verwendete Methode.
Die exakte Methode löst die Gleichungen der Kette. Sie ist exakt für die Kette, deren Annahmen dennoch nicht zu Ihrem Betrieb passen müssen.
Die Stichprobe schätzt dieselben Zahlen aus zufälligen Ziehungen, mit 95-%-Intervallen. Sie wird verwendet, wo die Kette zum Lösen zu groß ist.
Das Euler-Verfahren ist die eigene Methode des Artikels, in Zeitschritten. Es dient dem Vergleich mit veröffentlichten Zahlen.</translation>
    </message>
    <message>
      <source>How widely completion times spread round their mean, in units of time squared. Less means more predictable.</source>
      <translation>Wie weit die Durchlaufzeiten um ihren Mittelwert streuen, in Zeiteinheiten zum Quadrat. Weniger heißt berechenbarer.</translation>
    </message>
    <message>
      <source>Kind and priority</source>
      <translation>Art und Priorität</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>Arten</translation>
    </message>
    <message>
      <source>Load ρ</source>
      <translation>Auslastung ρ</translation>
    </message>
    <message>
      <source>Markov chain</source>
      <translation>Markow-Kette</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Milestone</source>
      <translation>Meilenstein</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Netzplan</translation>
    </message>
    <message>
      <source>One kind of project to a row, with its share of the arrivals, its deadline and its priority. The chooser beside the tabs shows the network and the curve for one kind. While a kind is chosen, the mean times, cvs and chances that you enter apply to that kind alone.</source>
      <translation>Eine Projektart je Zeile, mit ihrem Anteil an den Ankünften, ihrer Frist und ihrer Priorität. Die Auswahl neben den Reitern zeigt den Netzplan und die Kurve für eine Art. Solange eine Art gewählt ist, gelten die mittleren Dauern, cv und Häufigkeiten, die Sie eingeben, nur für diese Art.</translation>
    </message>
    <message>
      <source>One team to a row, with its size, its cost and its bounds. Selecting a row selects its activities. To make a team, select activities and type a name into Team in the Activity panel.</source>
      <translation>Ein Team je Zeile, mit seiner Größe, seinen Kosten und seinen Grenzen. Wer eine Zeile auswählt, wählt ihre Vorgänge aus. Um ein Team anzulegen, wählen Sie Vorgänge aus und tippen im Bereich „Vorgang“ einen Namen in „Team“.</translation>
    </message>
    <message>
      <source>P80 is the time within which 80% of projects are done. P50 is the median.</source>
      <translation>P80 ist die Zeit, binnen derer 80 % der Projekte fertig sind. P50 ist der Median.</translation>
    </message>
    <message>
      <source>People or machines that do several activities, and share one queue. Each does one activity of one project at a time. Sharing shortens the waits, since nobody idles while another's work queues.
A new team starts with the servers and the costs of its activities added up. From then on the allocation and its cost are the team's.</source>
      <translation>Menschen oder Maschinen, die mehrere Vorgänge erledigen und eine Schlange teilen. Jeder arbeitet zugleich an einem Vorgang eines Projekts. Das Teilen verkürzt das Warten, denn niemand ist untätig, während sich die Arbeit eines anderen staut.
Ein neues Team beginnt mit der Summe der Bediener und Kosten seiner Vorgänge. Von da an gehören die Zuteilung und ihre Kosten dem Team.</translation>
    </message>
    <message>
      <source>Percentile</source>
      <translation>Perzentil</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Projects of several kinds share one network. A kind may have its own deadline, and at each activity its own mean time, cv and chance. A chance of 0 leaves the activity out. A kind of higher priority goes first in every queue, but interrupts no work.</source>
      <translation>Projekte mehrerer Arten teilen einen Netzplan. Eine Art kann ihre eigene Frist haben und bei jedem Vorgang ihre eigene mittlere Dauer, ihren cv und ihre Häufigkeit. Die Häufigkeit 0 lässt den Vorgang aus. Eine Art mit höherer Priorität kommt in jeder Schlange zuerst, unterbricht aber keine Arbeit.</translation>
    </message>
    <message>
      <source>Proposal</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>Real queues</source>
      <translation>Wirkliche Warteschlangen</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>Umverteilung</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Istdaten</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Servers or speed</source>
      <translation>Bediener oder Tempo</translation>
    </message>
    <message>
      <source>Shortfall z</source>
      <translation>Zielabstand z</translation>
    </message>
    <message>
      <source>States</source>
      <translation>Zustände</translation>
    </message>
    <message>
      <source>Station and server</source>
      <translation>Station und Bediener</translation>
    </message>
    <message>
      <source>Station model and phases</source>
      <translation>Stationsmodell und Phasen</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>Team</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>Teams</translation>
    </message>
    <message>
      <source>The allocation with the smallest z that the optimiser has found. It changes nothing until you apply it. The words beside z say how sure it is.
Proven best: no other allocation can have a smaller z.
Settled: on the real queues, no allocation tried is better by more than 1% of the mean, 3% of the variance and half a percentage point on time.
Converged: no small change improves it, but a very different allocation might.
Best found: the search could not finish, so a better allocation may exist.</source>
      <translation>Die Zuteilung mit dem kleinsten z, die der Optimierer gefunden hat. Sie ändert nichts, bis Sie sie anwenden. Die Wörter neben z sagen, wie sicher sie ist.
Nachweislich optimal: Keine andere Zuteilung kann ein kleineres z haben.
Abgeschlossen: In den wirklichen Warteschlangen ist keine erprobte Zuteilung um mehr als 1 % des Mittelwerts, 3 % der Varianz und einen halben Prozentpunkt Termintreue besser.
Konvergiert: Keine kleine Änderung verbessert sie, eine ganz andere Zuteilung aber vielleicht.
Beste gefundene: Die Suche konnte nicht zu Ende kommen, es kann also eine bessere Zuteilung geben.</translation>
    </message>
    <message>
      <source>The deadline is the time that a project may take, counted from its arrival. A project is on time if its last activity ends within the deadline. The figure “On time” is the share of projects for which that is so.</source>
      <translation>Die Frist ist die Zeit, die ein Projekt ab seinem Eintreffen brauchen darf. Ein Projekt ist termingerecht, wenn sein letzter Vorgang innerhalb der Frist endet. Die Termintreue ist der Anteil der Projekte, für die das gilt.</translation>
    </message>
    <message>
      <source>The entries of the selected activity. Its mean time is the work on one project, without any waiting. Its allocation x is the resource that it has now, such as a number of servers. Its cost may be a formula in x. The optimiser proposes only values of x within the bounds.</source>
      <translation>Die Angaben zum ausgewählten Vorgang. Seine mittlere Dauer ist die Arbeit an einem Projekt, ohne jedes Warten. Seine Zuteilung x ist die Ressource, die er jetzt hat, etwa eine Zahl von Bedienern. Seine Kosten dürfen eine Formel in x sein. Der Optimierer schlägt nur Werte von x innerhalb der Schranken vor.</translation>
    </message>
    <message>
      <source>The goal b is the value that you would like an objective to have. Where not all goals can be met, the weight c says how far this one may give way, compared with the others. A goal with twice the weight may be missed by twice as much, in its own unit.
So a smaller weight is stricter. A weight of 0 is a hard limit, which may not be missed at all.</source>
      <translation>Das Ziel b ist der Wert, den eine Zielgröße haben soll. Lassen sich nicht alle Ziele erreichen, sagt das Gewicht c, wie weit dieses im Vergleich zu den anderen nachgeben darf. Ein Ziel mit doppeltem Gewicht darf, in seiner eigenen Einheit, doppelt so weit verfehlt werden.
Ein kleineres Gewicht ist also strenger. Das Gewicht 0 ist eine feste Grenze, die gar nicht verfehlt werden darf.</translation>
    </message>
    <message>
      <source>The largest number of projects that may be in process at once. Further projects wait outside, in order of priority and then of arrival. That wait counts in their completion time.
If the cap is too low, people stand idle while the line outside grows without end. That can happen although every load is below 100%.</source>
      <translation>Die größte Zahl von Projekten, die zugleich in Arbeit sein dürfen. Weitere Projekte warten davor, nach Priorität und dann nach Ankunft geordnet. Dieses Warten zählt zu ihrer Durchlaufzeit.
Ist die Obergrenze zu niedrig, sind Leute untätig, während die Schlange davor endlos wächst. Das kann geschehen, obwohl jede Auslastung unter 100 % liegt.</translation>
    </message>
    <message>
      <source>The mean number of new projects in one unit of time. They arrive at random, independently of each other.</source>
      <translation>Die mittlere Zahl neuer Projekte je Zeiteinheit. Sie treffen zufällig und unabhängig voneinander ein.</translation>
    </message>
    <message>
      <source>The mode says what an allocation x buys. As a rule it buys servers, and x is their number.
In the other mode it buys speed. The number of servers is then fixed, and x is something divisible, such as money, that makes them faster. Enter the mean time as a formula in x, such as 4/x.</source>
      <translation>Der Modus sagt, was eine Zuteilung x bringt. In der Regel bringt sie Bediener, und x ist deren Zahl.
Im anderen Modus bringt sie Tempo. Die Zahl der Bediener ist dann fest, und x ist etwas Teilbares wie Geld, das sie schneller macht. Geben Sie die mittlere Dauer als Formel in x ein, etwa 4/x.</translation>
    </message>
    <message>
      <source>The most resource that all activities and teams may have together, such as the total number of people. It does not limit the cost. To limit the cost, set a goal for it.</source>
      <translation>Die Ressourcenmenge, die alle Vorgänge und Teams zusammen höchstens haben dürfen, etwa die Gesamtzahl der Leute. Das Budget begrenzt nicht die Kosten. Um die Kosten zu begrenzen, setzen Sie ein Ziel für sie.</translation>
    </message>
    <message>
      <source>The network and its allocation as they were when you pinned them. Later changes are marked against it.</source>
      <translation>Netzplan und Zuteilung, wie sie beim Festhalten waren. Spätere Änderungen werden dagegen markiert.</translation>
    </message>
    <message>
      <source>The network with activities on arcs, between numbered events. A dashed arc is a dummy: it takes no time, and only keeps the order. Choose a cut to see which activities can be under way together.</source>
      <translation>Der Netzplan mit Vorgängen als Pfeilen zwischen nummerierten Ereignissen. Ein gestrichelter Pfeil ist ein Scheinvorgang: Er braucht keine Zeit und wahrt nur die Reihenfolge. Wählen Sie einen Schnitt, um zu sehen, welche Vorgänge gleichzeitig laufen können.</translation>
    </message>
    <message>
      <source>The paper's model, which follows one project through the network by formulas. A state of the chain says which activities are under way, and the matrix Q holds the rates at which states follow each other.
The chain assumes that all work has a cv of 1, and that the stations' queues do not affect each other. It overstates the mean time where work is more regular than that, or where busy stations work in parallel. It understates it where work is more irregular.</source>
      <translation>Das Modell des Artikels, das ein Projekt mit Formeln durch den Netzplan verfolgt. Ein Zustand der Kette sagt, welche Vorgänge laufen, und die Matrix Q enthält die Raten, mit denen Zustände aufeinander folgen.
Die Kette nimmt an, dass alle Arbeit einen cv von 1 hat und dass sich die Warteschlangen der Stationen nicht beeinflussen. Sie überschätzt die mittlere Dauer, wenn die Arbeit gleichmäßiger ist oder stark ausgelastete Stationen parallel arbeiten. Sie unterschätzt sie, wenn die Arbeit unregelmäßiger ist.</translation>
    </message>
    <message>
      <source>The rule decides which waiting work a free server takes next. It can pick the work that came first, the oldest project, the earliest deadline, the least slack, or the shortest work. Slack is the time left until the deadline, less the work still ahead.
Work of a higher priority always goes first, whatever the rule.</source>
      <translation>Die Regel entscheidet, welche wartende Arbeit ein freier Bediener als Nächstes nimmt. Sie kann wählen, was zuerst kam, das älteste Projekt, die früheste Frist, den kleinsten Puffer oder die kürzeste Arbeit. Der Puffer ist die Zeit bis zur Frist, abzüglich der noch ausstehenden Arbeit.
Arbeit mit höherer Priorität geht bei jeder Regel vor.</translation>
    </message>
    <message>
      <source>The same network as a table, with one activity to a row. Type in a cell to change it, and click a column's title to sort by it. Cells can be copied to a spreadsheet, and pasted from one.</source>
      <translation>Derselbe Netzplan als Tabelle, mit einem Vorgang je Zeile. Tippen Sie in eine Zelle, um sie zu ändern, und klicken Sie auf den Titel einer Spalte, um nach ihr zu sortieren. Zellen lassen sich in eine Tabellenkalkulation kopieren und von dort einfügen.</translation>
    </message>
    <message>
      <source>The score by which allocations are compared. For each goal, take the amount by which it is missed, and divide it by that goal's share of all the weights. The largest result is z. The optimiser makes z as small as it can. At 0 or below, every goal is met.
The binding goal is the one that is missed by most, for its weight. Ease that goal, and the others may improve.</source>
      <translation>Die Kennzahl, nach der Zuteilungen verglichen werden. Nehmen Sie für jedes Ziel den Betrag, um den es verfehlt wird, und teilen Sie ihn durch den Anteil dieses Ziels an allen Gewichten. Das größte Ergebnis ist z. Der Optimierer macht z so klein wie möglich. Bei 0 oder darunter ist jedes Ziel erreicht.
Das bindende Ziel ist dasjenige, das gemessen an seinem Gewicht am weitesten verfehlt wird. Lockern Sie dieses Ziel, können die anderen besser werden.</translation>
    </message>
    <message>
      <source>The second model, which the toolbar offers beside the Markov chain. It simulates the queues themselves, without the chain's assumptions. Choose it where work times are not exponential, or where busy stations work in parallel.
Every figure and the proposal then come from the simulation. ± gives a 95% interval, which narrows as the simulation goes on.</source>
      <translation>Das zweite Modell, das die Werkzeugleiste neben der Markow-Kette anbietet. Es simuliert die Warteschlangen selbst, ohne die Annahmen der Kette. Wählen Sie es, wenn Bearbeitungszeiten nicht exponentiell sind oder stark ausgelastete Stationen parallel arbeiten.
Alle Werte und der Vorschlag stammen dann aus der Simulation. ± gibt ein 95-%-Intervall an, das im Lauf der Simulation enger wird.</translation>
    </message>
    <message>
      <source>The settings of the whole shop: how often projects arrive, their deadline, and the budget. The mode says whether an allocation buys more servers or quicker work.
Enter all times in the same unit. The units are labels, so changing one converts no figure.</source>
      <translation>Die Einstellungen des ganzen Betriebs: wie oft Projekte eintreffen, ihre Frist und das Budget. Der Modus sagt, ob eine Zuteilung mehr Bediener oder schnellere Arbeit bringt.
Geben Sie alle Zeiten in derselben Einheit ein. Die Einheiten sind Beschriftungen; wer eine ändert, rechnet keine Zahl um.</translation>
    </message>
    <message>
      <source>The share of projects that are done within each time after their arrival. The solid curve is the current allocation, the dashed one the proposal, and the dotted one the current allocation on the other model.
Point at the plot, or press the arrow keys, to read it. Drag the deadline to move it.</source>
      <translation>Der Anteil der Projekte, die binnen einer bestimmten Zeit nach ihrem Eintreffen fertig sind. Die durchgezogene Kurve ist die aktuelle Zuteilung, die gestrichelte der Vorschlag, die gepunktete die aktuelle Zuteilung im anderen Modell.
Zeigen Sie auf das Diagramm oder drücken Sie die Pfeiltasten, um es abzulesen. Ziehen Sie die Frist, um sie zu verschieben.</translation>
    </message>
    <message>
      <source>The share of projects whose longest path runs through an activity. The longest path, counting both queues and work, decides when a project ends. Since times vary, it is not the same path in every project. Speeding up an activity with a low criticality gains little.</source>
      <translation>Der Anteil der Projekte, deren längster Weg durch einen Vorgang führt. Der längste Weg, mit Anstehen und Arbeit gerechnet, entscheidet, wann ein Projekt endet. Da die Zeiten schwanken, ist es nicht in jedem Projekt derselbe Weg. Einen Vorgang mit geringer Kritikalität zu beschleunigen bringt wenig.</translation>
    </message>
    <message>
      <source>The share of the time that the servers are busy. It is the arrival rate times the mean time, divided by the number of servers.
Queues grow steeply as the load nears 100%. At 100% or more the station is overloaded, and its queue grows without end.</source>
      <translation>Der Anteil der Zeit, in dem die Bediener beschäftigt sind. Sie ist die Ankunftsrate mal die mittlere Dauer, geteilt durch die Zahl der Bediener.
Nähert sich die Auslastung 100 %, wachsen die Warteschlangen steil. Ab 100 % ist die Station überlastet, und ihre Warteschlange wächst ohne Ende.</translation>
    </message>
    <message>
      <source>The sojourn time at a station with several servers is made of two exponential phases. The exact model gives its true distribution. The two-phase model is the paper's approximation, and is poor at low load.</source>
      <translation>Die Verweilzeit an einer Station mit mehreren Bedienern besteht aus zwei exponentiellen Phasen. Das exakte Modell liefert ihre wahre Verteilung. Das zweiphasige Modell ist die Näherung des Artikels und bei geringer Auslastung ungenau.</translation>
    </message>
    <message>
      <source>The states of the Markov chain, and the rates between them. In (1,4*,6), activities 1 and 6 are active and 4 is dormant. Selecting a state marks its activities in the network.</source>
      <translation>Die Zustände der Markow-Kette und die Raten zwischen ihnen. In (1,4*,6) sind die Vorgänge 1 und 6 aktiv, und 4 ruht. Ein ausgewählter Zustand markiert seine Vorgänge im Netzplan.</translation>
    </message>
    <message>
      <source>Three-point estimate</source>
      <translation>Dreipunktschätzung</translation>
    </message>
    <message>
      <source>Tick the objectives to pursue, and give each a goal and a weight. The proposal is the allocation that comes closest to all of them. △ marks the current value, and ▲ the proposal's.
The arrow beside Suggest goals asks for the cheapest plan that is on time, or the quickest plan for a cost.
Nothing changes until you apply the proposal, and that can be undone.</source>
      <translation>Haken Sie die Zielgrößen an, die Sie verfolgen, und geben Sie jeder ein Ziel und ein Gewicht. Der Vorschlag ist die Zuteilung, die allen am nächsten kommt. △ markiert den aktuellen Wert, ▲ den des Vorschlags.
Der Pfeil neben „Ziele vorschlagen“ fragt nach dem günstigsten termingerechten Plan oder dem schnellsten Plan für gegebene Kosten.
Nichts ändert sich, bis Sie den Vorschlag anwenden, und das lässt sich rückgängig machen.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <source>Trade-offs</source>
      <translation>Abwägung</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>Varianz</translation>
    </message>
    <message>
      <source>Variation cv</source>
      <translation>Variationskoeffizient cv</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Liegezeit</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>Was wäre, wenn</translation>
    </message>
    <message>
      <source>What is wrong with the project. While there is an error, no figures can be computed. A warning does not stop them.
Click a row to go to the entry that it concerns. Where a row has a button, the button mends the problem. A project with errors can still be saved.</source>
      <translation>Was am Projekt nicht stimmt. Solange es einen Fehler gibt, lassen sich keine Zahlen berechnen. Eine Warnung verhindert das nicht.
Klicken Sie auf eine Zeile, um zur betroffenen Eingabe zu gelangen. Hat eine Zeile eine Schaltfläche, behebt diese das Problem. Auch ein Projekt mit Fehlern lässt sich speichern.</translation>
    </message>
    <message>
      <source>What it costs to move resources away from the baseline. Each unit that an activity or a team gains or loses counts as much as its Change cost entry, which is 1 unless you alter it. A new activity starts from 0 units. Deleting an activity costs nothing.</source>
      <translation>Was es kostet, Ressourcen gegenüber dem Basisplan umzuverteilen. Jede Einheit, die ein Vorgang oder ein Team gewinnt oder verliert, zählt so viel wie seine Angabe „Änderungskosten“; diese ist 1, solange Sie sie nicht ändern. Ein neuer Vorgang beginnt bei 0 Einheiten. Einen Vorgang zu löschen kostet nichts.</translation>
    </message>
    <message>
      <source>What one objective costs in terms of another, such as how much time each extra sum of money saves. Each point is an allocation that no other beats on both objectives. Click a point to set goals that lead to it.</source>
      <translation>Was eine Zielgröße in einer anderen kostet, etwa wie viel Zeit jeder weitere Geldbetrag spart. Jeder Punkt ist eine Zuteilung, die keine andere in beiden Zielgrößen übertrifft. Klicken Sie auf einen Punkt, um Ziele zu setzen, die zu ihm führen.</translation>
    </message>
    <message>
      <source>What to move after the network has changed. Pin a baseline first, and then make the change.
Four plans are compared. Baseline is the shop before the change. As it is leaves the allocation alone. Reactive is the proposal, which weighs each move against its change cost. Afresh is the best plan if moves cost nothing.
Accept plan adopts the reactive plan, and makes it the new baseline.</source>
      <translation>Was nach einer Änderung des Netzplans umzuverteilen ist. Halten Sie zuerst einen Basisplan fest und nehmen Sie dann die Änderung vor.
Vier Pläne werden verglichen. Der Basisplan ist der Betrieb vor der Änderung. Der zweite Plan lässt die Zuteilung, wie sie ist. Der reaktive Plan ist der Vorschlag, der jede Umverteilung gegen ihre Änderungskosten abwägt. Die Neuplanung ist der beste Plan, wenn Umverteilen nichts kostet.
Wenn Sie den Plan annehmen, wird der reaktive Plan übernommen und zum neuen Basisplan.</translation>
    </message>
    <message>
      <source>When the projects that are now in the shop will be done. The one least likely to be on time comes first. Each bar runs from today to the P50, P80 and P95 finish, and the upright line is the deadline.
Select a project to see its progress on the network. Each click on an activity there moves it on: to in hand, to done, and back to not begun. Moving today's date forward makes the projects older, but finishes nothing.
The page One more gives the date that you can promise for a new order. The page Coming weeks shows how the queues will build up or clear.</source>
      <translation>Wann die Projekte fertig werden, die jetzt im Betrieb sind. Das Projekt mit der geringsten Aussicht auf Termintreue steht oben. Jeder Balken reicht von heute bis zum Ende nach P50, P80 und P95, und der senkrechte Strich ist die Frist.
Wählen Sie ein Projekt, um seinen Fortschritt im Netzplan zu sehen. Jeder Klick auf einen Vorgang schaltet ihn dort weiter: auf in Arbeit, auf erledigt und zurück auf offen. Stellen Sie das heutige Datum vor, werden die Projekte älter, aber nichts wird fertig.
Die Seite „Noch eines“ nennt den Termin, den Sie für einen neuen Auftrag zusagen können. Die Seite „Nächste Wochen“ zeigt, wie sich die Warteschlangen auf- oder abbauen werden.</translation>
    </message>
    <message>
      <source>Where a project's time goes, according to the simulation. The bar splits the mean completion time into work, queueing, waits, rework and time outside the cap.
The table has the load, waiting time, queue and criticality of each team and activity. A high load with a long wait marks a bottleneck. The plot compares the two station models for the selected activity.</source>
      <translation>Wo die Zeit eines Projekts bleibt, nach der Simulation. Der Balken teilt die mittlere Durchlaufzeit in Arbeit, Anstehen, Liegezeiten, Nacharbeit und die Zeit vor der Obergrenze.
Die Tabelle nennt Auslastung, Wartezeit, Schlange und Kritikalität jedes Teams und Vorgangs. Eine hohe Auslastung mit langer Wartezeit zeigt einen Engpass. Das Diagramm vergleicht die beiden Stationsmodelle für den ausgewählten Vorgang.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TradeoffsView</name>
    <message>
      <source>Click a point to set the goals that lead to it.</source>
      <translation>Ein Klick auf einen Punkt setzt die Ziele, die zu ihm führen.</translation>
    </message>
    <message>
      <source>Finding trade-offs</source>
      <translation>Abwägungen werden ermittelt</translation>
    </message>
    <message>
      <source>Horizontal axis</source>
      <translation>Waagerechte Achse</translation>
    </message>
    <message>
      <source>Non-dominated allocations</source>
      <translation>Nicht dominierte Zuteilungen</translation>
    </message>
    <message>
      <source>Set goals from a trade-off</source>
      <translation>Ziele aus einer Abwägung setzen</translation>
    </message>
    <message>
      <source>Vertical axis</source>
      <translation>Senkrechte Achse</translation>
    </message>
    <message>
      <source>against</source>
      <translation>gegen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::UnderWayForm</name>
    <message>
      <source>Age</source>
      <translation>Alter</translation>
    </message>
    <message>
      <source>Any kind</source>
      <translation>Beliebige Art</translation>
    </message>
    <message>
      <source>Rename a project</source>
      <translation>Projekt umbenennen</translation>
    </message>
    <message>
      <source>Set a project's age</source>
      <translation>Alter eines Projekts setzen</translation>
    </message>
    <message>
      <source>Set a project's kind</source>
      <translation>Art eines Projekts setzen</translation>
    </message>
    <message>
      <source>Set the time spent</source>
      <translation>Bisherige Zeit setzen</translation>
    </message>
    <message>
      <source>The activity whose stage is shown</source>
      <translation>Der Vorgang, dessen Stand gezeigt wird</translation>
    </message>
    <message>
      <source>The project's kind</source>
      <translation>Die Art des Projekts</translation>
    </message>
    <message>
      <source>The project's name</source>
      <translation>Der Name des Projekts</translation>
    </message>
    <message>
      <source>The project's stage at that activity</source>
      <translation>Der Stand des Projekts bei diesem Vorgang</translation>
    </message>
    <message>
      <source>The time since the project arrived</source>
      <translation>Die Zeit seit der Ankunft des Projekts</translation>
    </message>
    <message>
      <source>The time spent on it so far</source>
      <translation>Die bisher darauf verwendete Zeit</translation>
    </message>
    <message>
      <source>done</source>
      <translation>erledigt</translation>
    </message>
    <message>
      <source>in hand for</source>
      <translation>in Arbeit seit</translation>
    </message>
    <message>
      <source>skipped</source>
      <translation>entfällt</translation>
    </message>
    <message>
      <source>to do</source>
      <translation>offen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::UnderWayPage</name>
    <message>
      <source>Add</source>
      <translation>Neu</translation>
    </message>
    <message>
      <source>Add a project that has just arrived</source>
      <translation>Ein eben angekommenes Projekt hinzufügen</translation>
    </message>
    <message>
      <source>Add a project under way</source>
      <translation>Laufendes Projekt hinzufügen</translation>
    </message>
    <message>
      <source>No project is under way. Add one, or read them from records.</source>
      <translation>Kein Projekt läuft. Fügen Sie eines hinzu, oder lesen Sie Istdaten.</translation>
    </message>
    <message>
      <source>Project %1</source>
      <translation>Projekt %1</translation>
    </message>
    <message>
      <source>Read records…</source>
      <translation>Istdaten lesen…</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove a project under way</source>
      <translation>Laufendes Projekt entfernen</translation>
    </message>
    <message>
      <source>Replace the projects under way by those in a table of records</source>
      <translation>Die laufenden Projekte durch die einer Tabelle von Istdaten ersetzen</translation>
    </message>
    <message>
      <source>The projects under way</source>
      <translation>Die laufenden Projekte</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WeeksPage</name>
    <message>
      <source>Current</source>
      <translation>Aktuell</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <source>The coming weeks</source>
      <translation>Die nächsten Wochen</translation>
    </message>
    <message>
      <source>What to count</source>
      <translation>Was gezählt wird</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WeeksReport</name>
    <message>
      <source>%1: %2 on average, mostly %3 to %4</source>
      <translation>%1: im Mittel %2, meist %3 bis %4</translation>
    </message>
    <message>
      <source>Outside the cap</source>
      <translation>Vor der Obergrenze</translation>
    </message>
    <message>
      <source>Projects in process</source>
      <translation>Projekte in Arbeit</translation>
    </message>
    <message>
      <source>Queue at %1</source>
      <translation>Schlange bei %1</translation>
    </message>
    <message>
      <source>Simulated from today. A band holds 80% of the runs, and a dotted line is the long-run mean.</source>
      <translation>Ab heute simuliert. Ein Band umfasst 80 % der Läufe, und eine gepunktete Linie ist das langfristige Mittel.</translation>
    </message>
    <message>
      <source>Time from today</source>
      <translation>Zeit ab heute</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WhatIfView</name>
    <message>
      <source>Arrival rate</source>
      <translation>Ankunftsrate</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>Obergrenze</translation>
    </message>
    <message>
      <source>How many projects can we take and still be on time?</source>
      <translation>Wie viele Projekte können wir annehmen und termingerecht bleiben?</translation>
    </message>
    <message>
      <source>How much resource does it take to be on time?</source>
      <translation>Wie viel Ressource braucht es, um termingerecht zu sein?</translation>
    </message>
    <message>
      <source>One unit</source>
      <translation>Eine Einheit</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>What does one unit of resource more, or less, do at each station?</source>
      <translation>Was bewirkt eine Ressourceneinheit mehr oder weniger an jeder Station?</translation>
    </message>
    <message>
      <source>What if only so many projects were in process at once?</source>
      <translation>Was wäre, wenn nur so viele Projekte zugleich in Arbeit wären?</translation>
    </message>
    <message>
      <source>What if the waiting work were taken in another order?</source>
      <translation>Was wäre, wenn die wartende Arbeit in anderer Reihenfolge genommen würde?</translation>
    </message>
    <message>
      <source>What to vary</source>
      <translation>Was verändert wird</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WindowFiller</name>
    <message>
      <source>Bring the other views back (%1)</source>
      <translation>Die anderen Ansichten zurückholen (%1)</translation>
    </message>
    <message>
      <source>Let this view fill the window (%1)</source>
      <translation>Diese Ansicht das Fenster füllen lassen (%1)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Workspace</name>
    <message>
      <source>&amp;Fill Window with Results</source>
      <translation>E&amp;rgebnisse fensterfüllend</translation>
    </message>
    <message>
      <source>Editors</source>
      <translation>Editoren</translation>
    </message>
    <message>
      <source>Fill Window with &amp;Editor</source>
      <translation>Edit&amp;or fensterfüllend</translation>
    </message>
    <message>
      <source>Go &amp;To</source>
      <translation>Gehe &amp;zu</translation>
    </message>
    <message>
      <source>Pa&amp;nels</source>
      <translation>&amp;Bereiche</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Zoom</name>
    <message>
      <source>Show all</source>
      <translation>Alles zeigen</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Verkleinern</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Actions</name>
    <message>
      <source>&amp;Add Activity</source>
      <translation>Vorgang &amp;hinzufügen</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Kopieren</translation>
    </message>
    <message>
      <source>&amp;Critical Paths</source>
      <translation>Kritische &amp;Wege</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Löschen</translation>
    </message>
    <message>
      <source>&amp;Find Activity…</source>
      <translation>Vo&amp;rgang suchen…</translation>
    </message>
    <message>
      <source>&amp;Hide All but Critical Paths</source>
      <translation>N&amp;ur kritische Wege zeigen</translation>
    </message>
    <message>
      <source>&amp;Insert Activity into Link</source>
      <translation>Vorgang in Verknüpfung einfü&amp;gen</translation>
    </message>
    <message>
      <source>&amp;Link To…</source>
      <translation>Verknüpfen &amp;mit…</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>&amp;Einfügen</translation>
    </message>
    <message>
      <source>A&amp;rrange</source>
      <translation>An&amp;ordnen</translation>
    </message>
    <message>
      <source>Actual Si&amp;ze</source>
      <translation>Originalgröß&amp;e</translation>
    </message>
    <message>
      <source>Add &amp;Predecessor</source>
      <translation>&amp;Vorgänger hinzufügen</translation>
    </message>
    <message>
      <source>Add &amp;Successor</source>
      <translation>&amp;Nachfolger hinzufügen</translation>
    </message>
    <message>
      <source>Add Parallel &amp;Branch</source>
      <translation>&amp;Parallelen Zweig hinzufügen</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Aus&amp;schneiden</translation>
    </message>
    <message>
      <source>Delete and Brid&amp;ge the Gap</source>
      <translation>Löschen und Lücke über&amp;brücken</translation>
    </message>
    <message>
      <source>Deletes the activities, and links their predecessors to their successors</source>
      <translation>Löscht die Vorgänge und verknüpft ihre Vorgänger mit ihren Nachfolgern</translation>
    </message>
    <message>
      <source>Duplicat&amp;e</source>
      <translation>&amp;Duplizieren</translation>
    </message>
    <message>
      <source>Fit &amp;Selection</source>
      <translation>Auswahl e&amp;inpassen</translation>
    </message>
    <message>
      <source>Fit to &amp;Window</source>
      <translation>Ins &amp;Fenster einpassen</translation>
    </message>
    <message>
      <source>Lays the network out from left to right</source>
      <translation>Ordnet den Netzplan von links nach rechts an</translation>
    </message>
    <message>
      <source>Lights the paths that most often decide when a project ends</source>
      <translation>Hebt die Wege hervor, die am häufigsten das Ende eines Projekts bestimmen</translation>
    </message>
    <message>
      <source>Rena&amp;me</source>
      <translation>&amp;Umbenennen</translation>
    </message>
    <message>
      <source>Se&amp;lect All</source>
      <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
      <source>Select &amp;Next Link</source>
      <translation>Nä&amp;chste Verknüpfung auswählen</translation>
    </message>
    <message>
      <source>Snap to &amp;Grid</source>
      <translation>Am Ras&amp;ter ausrichten</translation>
    </message>
    <message>
      <source>Zoom &amp;In</source>
      <translation>Ver&amp;größern</translation>
    </message>
    <message>
      <source>Zoom &amp;Out</source>
      <translation>Ver&amp;kleinern</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::CriticalPathBar</name>
    <message>
      <source>%1, simulated. The share under an activity says how often it is critical.</source>
      <translation>%1, simuliert. Der Anteil unter einem Vorgang sagt, wie oft er kritisch ist.</translation>
    </message>
    <message>
      <source>An activity is critical in a project when it lies on the longest path, so that any delay to it delays the project. The number under an activity says how often that is. Those that reach the share chosen here are lit, with the activities that join them into whole paths.</source>
      <translation>Ein Vorgang ist in einem Projekt kritisch, wenn er auf dem längsten Weg liegt, sodass jede Verzögerung bei ihm das Projekt verzögert. Die Zahl unter einem Vorgang sagt, wie oft das so ist. Hervorgehoben werden die Vorgänge, die den hier gewählten Anteil erreichen, und jene, die sie zu ganzen Wegen verbinden.</translation>
    </message>
    <message>
      <source>Critical in %1 of projects or more</source>
      <translation>Kritisch in mindestens %1 der Projekte</translation>
    </message>
    <message>
      <source>Hide the rest</source>
      <translation>Rest ausblenden</translation>
    </message>
    <message>
      <source>How often an activity must be critical to be lit</source>
      <translation>Wie oft ein Vorgang kritisch sein muss, um hervorgehoben zu werden</translation>
    </message>
    <message>
      <source>Simulated · lit: %1 of %2</source>
      <translation>Simuliert · hervorgehoben: %1 von %2</translation>
    </message>
    <message>
      <source>The simulation is turned off, or was cancelled.</source>
      <translation>Die Simulation ist aus oder wurde abgebrochen.</translation>
    </message>
    <message>
      <source>Waiting for the simulation…</source>
      <translation>Warten auf die Simulation…</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Editor</name>
    <message>
      <source>Add activity</source>
      <translation>Vorgang hinzufügen</translation>
    </message>
    <message>
      <source>Add rework</source>
      <translation>Nacharbeit hinzufügen</translation>
    </message>
    <message>
      <source>Arrange</source>
      <translation>Anordnen</translation>
    </message>
    <message>
      <source>Arranging the network</source>
      <translation>Netzplan wird angeordnet</translation>
    </message>
    <message>
      <source>Delete activities</source>
      <translation>Vorgänge löschen</translation>
    </message>
    <message>
      <source>Delete activity</source>
      <translation>Vorgang löschen</translation>
    </message>
    <message>
      <source>Delete link</source>
      <translation>Verknüpfung löschen</translation>
    </message>
    <message>
      <source>Delete links</source>
      <translation>Verknüpfungen löschen</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplizieren</translation>
    </message>
    <message>
      <source>Insert activity</source>
      <translation>Vorgang einfügen</translation>
    </message>
    <message>
      <source>Link activities</source>
      <translation>Vorgänge verknüpfen</translation>
    </message>
    <message>
      <source>Move activities</source>
      <translation>Vorgänge verschieben</translation>
    </message>
    <message>
      <source>Move activity</source>
      <translation>Vorgang verschieben</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <source>Re-attach link</source>
      <translation>Verknüpfung umhängen</translation>
    </message>
    <message>
      <source>Rename activity</source>
      <translation>Vorgang umbenennen</translation>
    </message>
    <message>
      <source>Restore activity</source>
      <translation>Vorgang wiederherstellen</translation>
    </message>
    <message>
      <source>The clipboard holds no activities. Copy some on a canvas first.</source>
      <translation>Die Zwischenablage enthält keine Vorgänge. Kopieren Sie zuerst welche in einem Netzplan.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::LinkDrag</name>
    <message>
      <source>A link would close a cycle here. Release to make it rework.</source>
      <translation>Eine Verknüpfung schlösse hier einen Zyklus. Lassen Sie los, um daraus Nacharbeit zu machen.</translation>
    </message>
    <message>
      <source>Release here to delete the link, or press Esc to keep it.</source>
      <translation>Hier loslassen löscht die Verknüpfung; Esc behält sie.</translation>
    </message>
    <message>
      <source>Release on an activity to link it, or here to add a predecessor.</source>
      <translation>Auf einem Vorgang loslassen verknüpft ihn; hier entsteht ein Vorgänger.</translation>
    </message>
    <message>
      <source>Release on an activity to link it, or here to add a successor.</source>
      <translation>Auf einem Vorgang loslassen verknüpft ihn; hier entsteht ein Nachfolger.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Minimap</name>
    <message>
      <source>Map of the whole network</source>
      <translation>Übersicht des ganzen Netzplans</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::MoveDrag</name>
    <message>
      <source>Hold Shift to insert it between “%1” and “%2”.</source>
      <translation>Umschalttaste halten, um ihn zwischen „%1“ und „%2“ einzufügen.</translation>
    </message>
    <message>
      <source>Release to insert it between “%1” and “%2”.</source>
      <translation>Loslassen, um ihn zwischen „%1“ und „%2“ einzufügen.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::NameBox</name>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name of the activity</source>
      <translation>Name des Vorgangs</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::NodeText</name>
    <message>
      <source>%1 (id %2)</source>
      <translation>%1 (ID %2)</translation>
    </message>
    <message>
      <source>%1%</source>
      <translation>%1 %</translation>
    </message>
    <message>
      <source>%1% rework</source>
      <translation>%1 % Nacharbeit</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>A milestone: it takes no time and no resource.</source>
      <translation>Ein Meilenstein: Er braucht weder Zeit noch Ressourcen.</translation>
    </message>
    <message>
      <source>A wait: it takes time and needs nobody.</source>
      <translation>Eine Liegezeit: Sie dauert und braucht niemanden.</translation>
    </message>
    <message>
      <source>Activity %1</source>
      <translation>Vorgang %1</translation>
    </message>
    <message>
      <source>Added since the baseline was pinned.</source>
      <translation>Seit dem Festhalten des Basisplans hinzugefügt.</translation>
    </message>
    <message>
      <source>Critical in %1 of projects, simulated.</source>
      <translation>Kritisch in %1 der Projekte, simuliert.</translation>
    </message>
    <message>
      <source>Deleted since the baseline was pinned.</source>
      <translation>Seit dem Festhalten des Basisplans gelöscht.</translation>
    </message>
    <message>
      <source>For the selected project: %1</source>
      <translation>Für das gewählte Projekt: %1</translation>
    </message>
    <message>
      <source>In the selected state: %1</source>
      <translation>Im ausgewählten Zustand: %1</translation>
    </message>
    <message>
      <source>Its work, cost or team changed since the baseline was pinned.</source>
      <translation>Seine Arbeit, seine Kosten oder sein Team haben sich geändert, seit der Basisplan festgehalten wurde.</translation>
    </message>
    <message>
      <source>Load, ρ = λ/(mμ): %1</source>
      <translation>Auslastung, ρ = λ/(mμ): %1</translation>
    </message>
    <message>
      <source>Needed by %1% of projects.</source>
      <translation>Nötig in %1 % der Projekte.</translation>
    </message>
    <message>
      <source>Proposed before the last edit: %1</source>
      <translation>Vorschlag vor der letzten Änderung: %1</translation>
    </message>
    <message>
      <source>Proposed: %1</source>
      <translation>Vorschlag: %1</translation>
    </message>
    <message>
      <source>Team: %1</source>
      <translation>Team: %1</translation>
    </message>
    <message>
      <source>active</source>
      <translation>aktiv</translation>
    </message>
    <message>
      <source>active, phase 2</source>
      <translation>aktiv, Phase 2</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>geändert</translation>
    </message>
    <message>
      <source>deleted</source>
      <translation>gelöscht</translation>
    </message>
    <message>
      <source>done</source>
      <translation>erledigt</translation>
    </message>
    <message>
      <source>dormant*</source>
      <translation>ruhend*</translation>
    </message>
    <message>
      <source>idle, finished</source>
      <translation>inaktiv, fertig</translation>
    </message>
    <message>
      <source>idle, not started</source>
      <translation>inaktiv, nicht begonnen</translation>
    </message>
    <message>
      <source>in hand</source>
      <translation>in Arbeit</translation>
    </message>
    <message>
      <source>new</source>
      <translation>neu</translation>
    </message>
    <message>
      <source>skipped</source>
      <translation>entfällt</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <source>wait %1</source>
      <translation>wartet %1</translation>
    </message>
    <message>
      <source>waiting</source>
      <translation>wartet</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Picker</name>
    <message>
      <source>%1 (%2)</source>
      <translation>%1 (%2)</translation>
    </message>
    <message>
      <source>Matching activities</source>
      <translation>Passende Vorgänge</translation>
    </message>
    <message>
      <source>No activity matches</source>
      <translation>Kein Vorgang passt</translation>
    </message>
    <message>
      <source>Type more to see the rest</source>
      <translation>Weitertippen zeigt die übrigen</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Presenter</name>
    <message>
      <source>Arranging the network</source>
      <translation>Netzplan wird angeordnet</translation>
    </message>
  </context>
</TS>
