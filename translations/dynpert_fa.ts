<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa_IR" sourcelanguage="en">
  <extra-origin>Model-translated: made by a language model, and not checked by a native speaker.</extra-origin>
  <context>
    <name>dynpert::Message</name>
    <message>
      <source>%1 %2</source>
      <translation>%1 %2</translation>
    </message>
    <message>
      <source>%1 This concerns %2, and %3 more that --json lists.</source>
      <translation>%1 این دربارهٔ %2 است و %3 مورد دیگر که --json فهرست می‌کند.</translation>
    </message>
    <message>
      <source>%1 This concerns %2.</source>
      <translation>%1 این دربارهٔ %2 است.</translation>
    </message>
    <message>
      <source>%1 is missing.</source>
      <translation>%1 وجود ندارد.</translation>
    </message>
    <message>
      <source>%1 is “%2”, which is not a number.</source>
      <translation>%1 برابر «%2» است که عدد نیست.</translation>
    </message>
    <message>
      <source>%1 projects are under way, and the limit for this network is %2.</source>
      <translation>%1 پروژه در جریان است، و حد این شبکه %2 است.</translation>
    </message>
    <message>
      <source>%1 projects are under way, and the limit is 10,000.</source>
      <translation>%1 پروژه در جریان است، و حد آن ۱۰٬۰۰۰ است.</translation>
    </message>
    <message>
      <source>%1 unit of time</source>
      <translation>%1 واحد زمان</translation>
    </message>
    <message>
      <source>%1 units of time</source>
      <translation>%1 واحد زمان</translation>
    </message>
    <message>
      <source>--%1 is for tables, and this file is not one.</source>
      <translation>گزینهٔ --%1 برای جدول‌هاست و این پرونده جدول نیست.</translation>
    </message>
    <message>
      <source>--%1 is for the chain, so it cannot go with --model queues.</source>
      <translation>&#x2066;--%1&#x2069; برای زنجیره است، پس با &#x2066;--model queues&#x2069; نمی‌آید.</translation>
    </message>
    <message>
      <source>--%1 must be %2, not “%3”.</source>
      <translation>گزینهٔ --%1 باید %2 باشد، نه «%3».</translation>
    </message>
    <message>
      <source>--only chooses what --update takes over, so it needs that.</source>
      <translation>&#x2066;--only&#x2069; تعیین می‌کند که &#x2066;--update&#x2069; چه چیزی را بپذیرد، پس به آن نیاز دارد.</translation>
    </message>
    <message>
      <source>--project is for Primavera files, and this file is not one.</source>
      <translation>&#x2066;--project&#x2069; برای پرونده‌های Primavera است و این پرونده چنین نیست.</translation>
    </message>
    <message>
      <source>--projects sets the length of the run, so it cannot go with --precision.</source>
      <translation>گزینهٔ --projects طول اجرا را تعیین می‌کند، پس با --precision نمی‌آید.</translation>
    </message>
    <message>
      <source>--steps chooses the Euler scheme, so it cannot go with --method.</source>
      <translation>گزینهٔ --steps روش اویلر را برمی‌گزیند، پس با --method نمی‌آید.</translation>
    </message>
    <message>
      <source>A cell that is merged over several rows counts for each of them.</source>
      <translation>خانه‌ای که در چند سطر ادغام شده برای همهٔ آن‌ها به حساب می‌آید.</translation>
    </message>
    <message>
      <source>A deleted activity of the baseline has the id “%1”.</source>
      <translation>فعالیتی حذف‌شده از خط مبنا شناسهٔ «%1» دارد.</translation>
    </message>
    <message>
      <source>A goal must be a number, and its weight 0 or more.</source>
      <translation>آرمان باید عدد باشد و وزنش ۰ یا بیشتر.</translation>
    </message>
    <message>
      <source>A link that holds back an activity's finish does not hold back its start. That shortens the longest path by %1.</source>
      <translation>رابطه‌ای که پایان یک فعالیت را عقب می‌اندازد، شروع آن را عقب نمی‌اندازد. این، طولانی‌ترین مسیر را %1 کوتاه‌تر می‌کند.</translation>
    </message>
    <message>
      <source>A milestone of a day or less takes no time.</source>
      <translation>نقطهٔ عطفِ یک‌روزه یا کوتاه‌تر زمانی نمی‌برد.</translation>
    </message>
    <message>
      <source>A project can have at most 1,000 teams.</source>
      <translation>هر پروژه حداکثر ۱٬۰۰۰ تیم می‌تواند داشته باشد.</translation>
    </message>
    <message>
      <source>A project can have at most 10,000 activities.</source>
      <translation>هر پروژه حداکثر ۱۰٬۰۰۰ فعالیت می‌تواند داشته باشد.</translation>
    </message>
    <message>
      <source>A project can have at most 20 kinds.</source>
      <translation>هر پروژه حداکثر ۲۰ نوع می‌تواند داشته باشد.</translation>
    </message>
    <message>
      <source>A rate diagram holds up to %1 states, and there are %2. Export Q instead.</source>
      <translation>نمودار نرخ تا %1 حالت جا دارد و اینجا %2 حالت هست. به جای آن از Q خروجی بگیرید.</translation>
    </message>
    <message>
      <source>A simulation takes from %1 to %2 projects.</source>
      <translation>هر شبیه‌سازی از %1 تا %2 پروژه می‌گیرد.</translation>
    </message>
    <message>
      <source>A slash in a number is read as the decimal mark, as in Persian. To divide, put spaces round it.</source>
      <translation>خط کج در عدد، ممیز خوانده می‌شود. برای تقسیم، دو طرف آن فاصله بگذارید.</translation>
    </message>
    <message>
      <source>A team and an activity both have the id “%1”. Give each its own.</source>
      <translation>یک تیم و یک فعالیت هر دو شناسهٔ «%1» دارند. به هر یک شناسه‌ای جدا بدهید.</translation>
    </message>
    <message>
      <source>A team costs its count times its rate for one unit of time.</source>
      <translation>هزینهٔ هر تیم برابر است با تعداد آن ضرب در نرخش برای یک واحد زمان.</translation>
    </message>
    <message>
      <source>A team has a whole number of servers, so its count is rounded up.</source>
      <translation>تعداد خدمت‌دهنده‌های تیم عددی درست است، پس رو به بالا گرد می‌شود.</translation>
    </message>
    <message>
      <source>A team has the id “%1”.</source>
      <translation>یک تیم شناسهٔ «%1» دارد.</translation>
    </message>
    <message>
      <source>A trade-off needs two different objectives.</source>
      <translation>موازنه دو هدف متفاوت لازم دارد.</translation>
    </message>
    <message>
      <source>Activities and teams without staffing get the fewest servers that keep their load at 80% or less.</source>
      <translation>فعالیت‌ها و تیم‌های بدون نیرو کمترین تعداد خدمت‌دهنده‌ای را می‌گیرند که بارشان را حداکثر ۸۰٪ نگه دارد.</translation>
    </message>
    <message>
      <source>Activity number %1</source>
      <translation>فعالیت شمارهٔ %1</translation>
    </message>
    <message>
      <source>Activity number %1 has no id. Give it one.</source>
      <translation>فعالیت شمارهٔ %1 شناسه ندارد. به آن شناسه بدهید.</translation>
    </message>
    <message>
      <source>Activity “%1”</source>
      <translation>فعالیت «%1»</translation>
    </message>
    <message>
      <source>Activity “%1” of the baseline</source>
      <translation>فعالیت «%1» در خط مبنا</translation>
    </message>
    <message>
      <source>Add --date-order day-first or --date-order month-first.</source>
      <translation>&#x2066;--date-order day-first&#x2069; یا &#x2066;--date-order month-first&#x2069; را بیفزایید.</translation>
    </message>
    <message>
      <source>Add the team “%1”</source>
      <translation>افزودن تیم «%1»</translation>
    </message>
    <message>
      <source>All activities are done, so there is no project under way.</source>
      <translation>همهٔ فعالیت‌ها انجام شده‌اند، پس پروژهٔ در جریانی وجود ندارد.</translation>
    </message>
    <message>
      <source>Allocate %1</source>
      <translation>تخصیص %1</translation>
    </message>
    <message>
      <source>An activity cannot come after itself.</source>
      <translation>فعالیت نمی‌تواند پس از خودش بیاید.</translation>
    </message>
    <message>
      <source>An activity keeps one server of its team busy, also where the file gives it more or less than one.</source>
      <translation>هر فعالیت یک خدمت‌دهنده از تیمش را مشغول می‌کند، حتی اگر پرونده بیشتر یا کمتر از یکی به آن داده باشد.</translation>
    </message>
    <message>
      <source>An activity needs an id.</source>
      <translation>فعالیت باید شناسه داشته باشد.</translation>
    </message>
    <message>
      <source>An activity that has not begun counts as done where a later one has begun.</source>
      <translation>فعالیتِ شروع‌نشده، اگر فعالیتی پس از آن شروع شده باشد، انجام‌شده به حساب می‌آید.</translation>
    </message>
    <message>
      <source>An activity that is in progress is taken as half done.</source>
      <translation>فعالیتِ در دست انجام نیمه‌تمام در نظر گرفته می‌شود.</translation>
    </message>
    <message>
      <source>An activity with several resources goes to the most loaded. Those in brackets are left out.</source>
      <translation>فعالیتی که چند منبع دارد به پربارترین آن‌ها داده می‌شود. منابعِ داخل پرانتز کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>An empty cost is taken as 0.</source>
      <translation>هزینهٔ خالی ۰ گرفته شد.</translation>
    </message>
    <message>
      <source>An inserted project is one activity, unless its tasks are in the file's own list.</source>
      <translation>پروژهٔ درج‌شده یک فعالیت به شمار می‌آید، مگر کارهایش در فهرست خود پرونده باشد.</translation>
    </message>
    <message>
      <source>Another activity has the id “%1”.</source>
      <translation>فعالیت دیگری شناسهٔ «%1» دارد.</translation>
    </message>
    <message>
      <source>Another table begins in row %1. Its rows are no activities.</source>
      <translation>در سطر %1 جدول دیگری آغاز می‌شود. سطرهای آن فعالیت نیستند.</translation>
    </message>
    <message>
      <source>At this arrival rate “%1” needs more than the limit of 100,000 servers. Lower the rate.</source>
      <translation>با این نرخ ورود، «%1» بیش از حد مجاز ۱۰۰٬۰۰۰ خدمت‌دهنده لازم دارد. نرخ را کم کنید.</translation>
    </message>
    <message>
      <source>Calendars are left out: time counts working time only, with no weekends or holidays.</source>
      <translation>تقویم‌ها کنار گذاشته شد: فقط زمان کاری شمرده می‌شود، بدون آخر هفته و تعطیلات.</translation>
    </message>
    <message>
      <source>Choose another of the file's projects with --project.</source>
      <translation>با &#x2066;--project&#x2069; پروژهٔ دیگری از این پرونده را برگزینید.</translation>
    </message>
    <message>
      <source>Column %1</source>
      <translation>ستون %1</translation>
    </message>
    <message>
      <source>Column %1 is read as the end.</source>
      <translation>ستون %1 به‌عنوان پایان خوانده می‌شود.</translation>
    </message>
    <message>
      <source>Column %1 is read as the project.</source>
      <translation>ستون %1 به‌عنوان پروژه خوانده می‌شود.</translation>
    </message>
    <message>
      <source>Column %1 is read as the start.</source>
      <translation>ستون %1 به‌عنوان شروع خوانده می‌شود.</translation>
    </message>
    <message>
      <source>Costs do not grow with the allocation, so a budget of %1 for the sum of the allocations takes the place of the cost goal. A cost for each server is written as 100*x.</source>
      <translation>هزینه‌ها با تخصیص زیاد نمی‌شوند، پس بودجهٔ %1 برای مجموع تخصیص‌ها جای آرمان هزینه را می‌گیرد. هزینه به ازای هر خدمت‌دهنده به شکل &#x2066;100*x&#x2069; نوشته می‌شود.</translation>
    </message>
    <message>
      <source>Dates cannot be counted in “%1”. Set the unit of time to minute, hour, day, week, month or year.</source>
      <translation>تاریخ‌ها را نمی‌توان با «%1» شمرد. واحد زمان را دقیقه، ساعت، روز، هفته، ماه یا سال بگذارید.</translation>
    </message>
    <message>
      <source>Dates need a unit of time, and the project has none. Set it to minute, hour, day, week, month or year.</source>
      <translation>تاریخ‌ها به واحد زمان نیاز دارند و پروژه واحدی ندارد. آن را دقیقه، ساعت، روز، هفته، ماه یا سال بگذارید.</translation>
    </message>
    <message>
      <source>Dummy arcs are no activities: they only pass their links on.</source>
      <translation>بردارهای موهومی فعالیت نیستند: فقط رابطه‌هایشان را منتقل می‌کنند.</translation>
    </message>
    <message>
      <source>Durations are in the benchmark's periods.</source>
      <translation>مدت‌ها بر حسب دوره‌های مسئلهٔ معیار است.</translation>
    </message>
    <message>
      <source>Durations are in working days of %1 hours.</source>
      <translation>مدت‌ها بر حسب روز کاری %1 ساعته است.</translation>
    </message>
    <message>
      <source>Durations are in working days of each activity's calendar, or of 8 hours where it has none.</source>
      <translation>مدت‌ها بر حسب روز کاری تقویم هر فعالیت است و اگر تقویم نداشته باشد، روز ۸ ساعته.</translation>
    </message>
    <message>
      <source>Durations are in working days.</source>
      <translation>مدت‌ها بر حسب روز کاری است.</translation>
    </message>
    <message>
      <source>Durations use x, so the allocation buys speed rather than servers.</source>
      <translation>مدت‌ها x دارند، پس تخصیص به جای خدمت‌دهنده سرعت می‌آورد.</translation>
    </message>
    <message>
      <source>Elapsed durations are turned into working time, a week for a week.</source>
      <translation>مدت‌های تقویمی به زمان کاری تبدیل شد، هر هفته برابر یک هفتهٔ کاری.</translation>
    </message>
    <message>
      <source>Estimates that are not all three are left out, and the duration is used.</source>
      <translation>برآوردهای ناقص کنار گذاشته شد و مدت به کار رفت.</translation>
    </message>
    <message>
      <source>Even with every x at its maximum</source>
      <translation>حتی با بیشینهٔ همهٔ xها</translation>
    </message>
    <message>
      <source>Every goal is a hard limit, so there is nothing to optimise. Give one a weight above 0.</source>
      <translation>همهٔ آرمان‌ها حد قطعی‌اند، پس چیزی برای بهینه‌سازی نیست. به یکی وزن بیشتر از ۰ بدهید.</translation>
    </message>
    <message>
      <source>Finish-to-finish links are replaced: the two activities run side by side, and what follows the second waits for the first too.</source>
      <translation>رابطه‌های پایان به پایان جایگزین شدند: دو فعالیت موازی پیش می‌روند و آنچه پس از دومی می‌آید منتظر اولی هم می‌ماند.</translation>
    </message>
    <message>
      <source>Fixed dates are left out: an activity can start once its predecessors are done.</source>
      <translation>تاریخ‌های ثابت کنار گذاشته شد: هر فعالیت با پایان پیش‌نیازهایش می‌تواند آغاز شود.</translation>
    </message>
    <message>
      <source>Fixed durations get a cv of %1. The Markov chain takes every cv as 1, which is exponential, and varies far more than most planned work.</source>
      <translation>مدت‌های ثابت ضریب تغییرات %1 می‌گیرند. زنجیرهٔ مارکوف هر ضریب تغییراتی را ۱ می‌گیرد، یعنی نمایی، که بسیار پراکنده‌تر از بیشتر کارهای برنامه‌ریزی‌شده است.</translation>
    </message>
    <message>
      <source>For %1% of a project's time, no recorded activity is in hand.</source>
      <translation>در %1٪ از زمان یک پروژه، هیچ فعالیت ثبت‌شده‌ای در دست انجام نیست.</translation>
    </message>
    <message>
      <source>For the first of them, add --columns %1=%2.</source>
      <translation>برای نخستینِ آن‌ها &#x2066;--columns %1=%2&#x2069; را بیفزایید.</translation>
    </message>
    <message>
      <source>Give another cv with --cv.</source>
      <translation>ضریب تغییرات دیگری را با &#x2066;--cv&#x2069; بدهید.</translation>
    </message>
    <message>
      <source>Give it to “%1”</source>
      <translation>سپردن به «%1»</translation>
    </message>
    <message>
      <source>Give the goal a weight</source>
      <translation>وزن دادن به آرمان</translation>
    </message>
    <message>
      <source>Hidden rows are left out, with their links.</source>
      <translation>سطرهای پنهان با رابطه‌هایشان کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>Hidden rows are read like the others.</source>
      <translation>سطرهای پنهان مانند بقیه خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>Ids that are run together are read as a list.</source>
      <translation>شناسه‌های به‌هم‌چسبیده به صورت فهرست خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>In some rows a project skips the predecessor “%1”, which every project needs. It does not go back for that.</source>
      <translation>در برخی ردیف‌ها پروژه از پیش‌نیاز «%1» که همهٔ پروژه‌ها لازم دارند می‌گذرد. برای آن برنمی‌گردد.</translation>
    </message>
    <message>
      <source>In some rows the end is before the start. They count as done, but not toward the times.</source>
      <translation>در برخی ردیف‌ها پایان پیش از شروع است. انجام‌شده به شمار می‌آیند، ولی در زمان‌ها حساب نمی‌شوند.</translation>
    </message>
    <message>
      <source>In the baseline</source>
      <translation>در خط مبنا</translation>
    </message>
    <message>
      <source>In the baseline, “%1” has an allocation of %2, which no station can have. Pin the baseline again, or remove it.</source>
      <translation>در خط مبنا تخصیص «%1» برابر %2 است که برای هیچ ایستگاهی ممکن نیست. خط مبنا را دوباره ثبت یا حذف کنید.</translation>
    </message>
    <message>
      <source>In the long run the backlog keeps growing</source>
      <translation>در بلندمدت کارِ عقب‌افتاده پیوسته بیشتر می‌شود</translation>
    </message>
    <message>
      <source>Inactive tasks and those of other projects are left out, with their links.</source>
      <translation>کارهای غیرفعال و کارهای پروژه‌های دیگر با رابطه‌هایشان کنار گذاشته شدند.</translation>
    </message>
    <message>
      <source>It declares a document type, as web pages do and plans do not.</source>
      <translation>پرونده نوع سند اعلام می‌کند؛ صفحه‌های وب چنین می‌کنند، نه برنامه‌های زمان‌بندی.</translation>
    </message>
    <message>
      <source>It does not end with %E. The file is cut short.</source>
      <translation>پرونده با &#x2066;%E&#x2069; تمام نمی‌شود و ناقص است.</translation>
    </message>
    <message>
      <source>It has activities of a project that its PROJECT table does not list.</source>
      <translation>پرونده فعالیت‌هایی از پروژه‌ای دارد که در جدول PROJECT آن نیست.</translation>
    </message>
    <message>
      <source>It has no project “%1” with activities. It has: %2.</source>
      <translation>پروژه‌ای به نام «%1» که فعالیت داشته باشد ندارد. این‌ها را دارد: %2.</translation>
    </message>
    <message>
      <source>It holds no activities.</source>
      <translation>هیچ فعالیتی ندارد.</translation>
    </message>
    <message>
      <source>It is JSON. If it is a DynPERT project, open it instead.</source>
      <translation>این JSON است. اگر پروژهٔ DynPERT است، آن را باز کنید.</translation>
    </message>
    <message>
      <source>It is Primavera XML. Export the project as .xer or as MS Project XML.</source>
      <translation>این Primavera XML است. از پروژه خروجی &#x2066;.xer&#x2069; یا MS Project XML بگیرید.</translation>
    </message>
    <message>
      <source>It is XML, but not of MS Project or GanttProject.</source>
      <translation>پرونده XML است، اما از MS Project یا GanttProject نیست.</translation>
    </message>
    <message>
      <source>It is a PDF document. Copy its table into a spreadsheet, and import that.</source>
      <translation>این سند PDF است. جدولش را در صفحه‌گسترده کپی کنید و آن را وارد کنید.</translation>
    </message>
    <message>
      <source>It is a zip archive, but not an .xlsx workbook. Save the table as .xlsx or CSV.</source>
      <translation>این بایگانی zip است، اما کارپوشهٔ &#x2066;.xlsx&#x2069; نیست. جدول را به شکل &#x2066;.xlsx&#x2069; یا CSV ذخیره کنید.</translation>
    </message>
    <message>
      <source>It is an .mpp file, an old .xls workbook, or protected by a password. Save it as XML from MS Project, or as .xlsx without a password.</source>
      <translation>این پروندهٔ &#x2066;.mpp&#x2069; یا کارپوشهٔ قدیمی &#x2066;.xls&#x2069; است، یا گذرواژه دارد. آن را از MS Project به شکل XML، یا بدون گذرواژه به شکل &#x2066;.xlsx&#x2069; ذخیره کنید.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>خالی است.</translation>
    </message>
    <message>
      <source>It is larger than the limit of %1 MB.</source>
      <translation>از حد %1 مگابایت بزرگ‌تر است.</translation>
    </message>
    <message>
      <source>It is neither text nor a workbook: line %1 holds a zero byte. DynPERT imports CSV, TSV, .xlsx, MS Project XML, .gan, .xer, .sm and .rcp.</source>
      <translation>نه متن است و نه کارپوشه: خط %1 بایت صفر دارد. DynPERT این قالب‌ها را وارد می‌کند: &#x2066;CSV, TSV, .xlsx, MS Project XML, .gan, .xer, .sm, .rcp&#x2069;.</translation>
    </message>
    <message>
      <source>It is not XML: it does not begin with an element.</source>
      <translation>این XML نیست: با یک عنصر آغاز نمی‌شود.</translation>
    </message>
    <message>
      <source>It is not a Primavera file: it does not begin with ERMHDR.</source>
      <translation>پروندهٔ Primavera نیست: با ERMHDR آغاز نمی‌شود.</translation>
    </message>
    <message>
      <source>It is not a table. Save it as CSV or .xlsx.</source>
      <translation>جدول نیست. آن را به شکل CSV یا &#x2066;.xlsx&#x2069; ذخیره کنید.</translation>
    </message>
    <message>
      <source>It is not a whole PSPLIB file: “%1” is missing.</source>
      <translation>پروندهٔ PSPLIB کامل نیست: «%1» در آن نیست.</translation>
    </message>
    <message>
      <source>Its age is %1, the working time from its start to the status date, %2.</source>
      <translation>سن آن %1 است، یعنی زمان کاری از شروعش تا تاریخ وضعیت، %2.</translation>
    </message>
    <message>
      <source>Its age is taken as %1, the least time in which it can have come so far.</source>
      <translation>سن آن %1 گرفته می‌شود، کمترین زمانی که می‌توانسته تا اینجا پیش برود.</translation>
    </message>
    <message>
      <source>JSON allows no comment or “```” round the project. Remove all that is outside its “{” and “}”.</source>
      <translation>در JSON توضیح یا «```» دور پروژه مجاز نیست. هر چه بیرون از «&#x2066;{&#x2069;» و «&#x2066;}&#x2069;» است حذف کنید.</translation>
    </message>
    <message>
      <source>Jobs with several modes take the duration of their first.</source>
      <translation>کارهای چندحالته مدت حالت نخست خود را می‌گیرند.</translation>
    </message>
    <message>
      <source>Kind number %1</source>
      <translation>نوع شمارهٔ %1</translation>
    </message>
    <message>
      <source>Kind “%1”</source>
      <translation>نوع «%1»</translation>
    </message>
    <message>
      <source>Lag after %1</source>
      <translation>تأخیر پس از %1</translation>
    </message>
    <message>
      <source>Lag from the start of %1</source>
      <translation>تأخیر از شروع %1</translation>
    </message>
    <message>
      <source>Lags are left out, and their links kept. That shortens the longest path by %1.</source>
      <translation>تأخیرها کنار گذاشته می‌شوند و رابطه‌هایشان می‌ماند. این، طولانی‌ترین مسیر را %1 کوتاه‌تر می‌کند.</translation>
    </message>
    <message>
      <source>Lags become waits of a fixed length.</source>
      <translation>تأخیرها به وقفه‌هایی با طول ثابت تبدیل می‌شوند.</translation>
    </message>
    <message>
      <source>Leads are left out, and their links kept. That lengthens the longest path by %1.</source>
      <translation>تعجیل‌ها کنار گذاشته می‌شوند و رابطه‌هایشان می‌ماند. این، طولانی‌ترین مسیر را %1 بلندتر می‌کند.</translation>
    </message>
    <message>
      <source>Leaving out the calendars and the fixed dates lengthens the longest path by %1, in working days.</source>
      <translation>کنار گذاشتن تقویم‌ها و تاریخ‌های ثابت، طولانی‌ترین مسیر را %1 روز کاری بلندتر می‌کند.</translation>
    </message>
    <message>
      <source>Leaving out the calendars and the fixed dates shortens the longest path by %1, in working days.</source>
      <translation>کنار گذاشتن تقویم‌ها و تاریخ‌های ثابت، طولانی‌ترین مسیر را %1 روز کاری کوتاه‌تر می‌کند.</translation>
    </message>
    <message>
      <source>Level-of-effort and WBS summary activities only span others. They are left out, with their links.</source>
      <translation>فعالیت‌های Level of Effort و خلاصهٔ WBS فقط فعالیت‌های دیگر را در بر می‌گیرند. با رابطه‌هایشان کنار گذاشته شدند.</translation>
    </message>
    <message>
      <source>Line %1</source>
      <translation>خط %1</translation>
    </message>
    <message>
      <source>Line %1, column %2</source>
      <translation>خط %1، ستون %2</translation>
    </message>
    <message>
      <source>Link to “%1”</source>
      <translation>وصل کردن به «%1»</translation>
    </message>
    <message>
      <source>Links to tasks outside the plan are left out.</source>
      <translation>رابطه با کارهای بیرون از برنامه کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>Materials and other resources that are used up are left out.</source>
      <translation>مصالح و دیگر منابع مصرفی کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>Milestones that take time become activities.</source>
      <translation>نقطه‌های عطفی که زمان می‌برند فعالیت می‌شوند.</translation>
    </message>
    <message>
      <source>More people will not help with it. A wait activity can hold it.</source>
      <translation>نیروی بیشتر کمکی به آن نمی‌کند. یک وقفه می‌تواند آن را نشان دهد.</translation>
    </message>
    <message>
      <source>More than %1 projects are under way at once, which is too many to simulate with %2 activities.</source>
      <translation>بیش از %1 پروژه هم‌زمان در جریان است که برای شبیه‌سازی با %2 فعالیت زیاد است.</translation>
    </message>
    <message>
      <source>No activity has the id “%1”.</source>
      <translation>هیچ فعالیتی شناسهٔ «%1» ندارد.</translation>
    </message>
    <message>
      <source>No activity is called “%1”.</source>
      <translation>فعالیتی به نام «%1» نیست.</translation>
    </message>
    <message>
      <source>No activity of the records, such as “%1”, has the id or the name of one in the network. Match them, or add them.</source>
      <translation>هیچ فعالیتی در سوابق، مانند «%1»، شناسه یا نام فعالیتی در شبکه را ندارد. آن‌ها را تطبیق دهید یا بیفزایید.</translation>
    </message>
    <message>
      <source>No activity takes a resource, so the budget changes nothing.</source>
      <translation>هیچ فعالیتی منبع نمی‌گیرد، پس بودجه اثری ندارد.</translation>
    </message>
    <message>
      <source>No allocation lets “%1” keep the stability margin ε = %2. Shorten its mean time, add servers, or lower ε.</source>
      <translation>با هیچ تخصیصی «%1» حاشیهٔ پایداری ε برابر %2 را نگه نمی‌دارد. میانگین زمانش را کوتاه کنید، خدمت‌دهنده بیفزایید یا ε را کم کنید.</translation>
    </message>
    <message>
      <source>No allocation lies between the minimum and the maximum of “%1”. Raise the maximum.</source>
      <translation>هیچ تخصیصی میان کمینه و بیشینهٔ «%1» نیست. بیشینه را بالا ببرید.</translation>
    </message>
    <message>
      <source>No allocation within the budget of %1 was found that keeps every team stable. Raise the budget, or give the teams more servers.</source>
      <translation>در بودجهٔ %1 تخصیصی پیدا نشد که همهٔ تیم‌ها را پایدار نگه دارد. بودجه را بالا ببرید یا به تیم‌ها خدمت‌دهندهٔ بیشتری بدهید.</translation>
    </message>
    <message>
      <source>No column holds predecessors, so all activities run side by side.</source>
      <translation>هیچ ستونی پیش‌نیازها را ندارد، پس همهٔ فعالیت‌ها موازی‌اند.</translation>
    </message>
    <message>
      <source>No costs are read, so each server costs 1.</source>
      <translation>هزینه‌ای خوانده نمی‌شود، پس هزینهٔ هر خدمت‌دهنده ۱ است.</translation>
    </message>
    <message>
      <source>No header with names such as ID, Name, Predecessors and Duration was found. Add one, or say what each column holds.</source>
      <translation>سرستونی با نام‌هایی مانند شناسه، نام، پیش‌نیاز و مدت پیدا نشد. سرستون بیفزایید یا محتوای هر ستون را مشخص کنید.</translation>
    </message>
    <message>
      <source>No kind has a share of the arrivals. Give at least one a share above 0.</source>
      <translation>هیچ نوعی سهمی از ورودها ندارد. دست‌کم به یکی سهمی بیش از ۰ بدهید.</translation>
    </message>
    <message>
      <source>No project of the records had arrived by today. Check that date.</source>
      <translation>تا امروز هیچ پروژه‌ای از سوابق نرسیده بود. آن تاریخ را بررسی کنید.</translation>
    </message>
    <message>
      <source>No project of the records is finished, so there is no curve to compare.</source>
      <translation>هیچ پروژه‌ای در سوابق تمام نشده است، پس منحنی‌ای برای مقایسه نیست.</translation>
    </message>
    <message>
      <source>No row has a start or an end.</source>
      <translation>هیچ ردیفی شروع یا پایان ندارد.</translation>
    </message>
    <message>
      <source>No station has a queue, so the arrival rate changes nothing.</source>
      <translation>هیچ ایستگاهی صف ندارد، پس نرخ ورود اثری ندارد.</translation>
    </message>
    <message>
      <source>No wait is clearly longer than the model's.</source>
      <translation>هیچ انتظاری آشکارا از انتظار مدل طولانی‌تر نیست.</translation>
    </message>
    <message>
      <source>None of its activities takes any time.</source>
      <translation>هیچ‌یک از فعالیت‌هایش زمان نمی‌برد.</translation>
    </message>
    <message>
      <source>Nothing is saved. Name a file for the updated project with --output.</source>
      <translation>چیزی ذخیره نمی‌شود. با &#x2066;--output&#x2069; پرونده‌ای برای پروژهٔ به‌روزشده نام ببرید.</translation>
    </message>
    <message>
      <source>On the real queues the project would keep %1.</source>
      <translation>در صف‌های واقعی، پروژه این‌ها را نگه می‌داشت: %1.</translation>
    </message>
    <message>
      <source>Only some projects need these activities, and these projects have not begun them. By the records they are more likely still to come, so they count as to do.</source>
      <translation>فقط برخی پروژه‌ها به این فعالیت‌ها نیاز دارند و این پروژه‌ها آن‌ها را آغاز نکرده‌اند. بنا بر سوابق، محتمل‌تر است که هنوز در پیش باشند، پس انجام‌نشده به شمار می‌آیند.</translation>
    </message>
    <message>
      <source>Only some projects need these activities, and these projects have not begun them. By the records they were more likely skipped, so they count as done.</source>
      <translation>فقط برخی پروژه‌ها به این فعالیت‌ها نیاز دارند و این پروژه‌ها آن‌ها را آغاز نکرده‌اند. بنا بر سوابق، محتمل‌تر است که از آن‌ها گذشته باشند، پس انجام‌شده به شمار می‌آیند.</translation>
    </message>
    <message>
      <source>Other units are converted as working time: 8 hours to the day, 5 days to the week, 20 days to the month.</source>
      <translation>واحدهای دیگر بر پایهٔ زمان کاری تبدیل شدند: هر روز ۸ ساعت، هر هفته ۵ روز و هر ماه ۲۰ روز.</translation>
    </message>
    <message>
      <source>Plan on the real queues</source>
      <translation>برنامه‌ریزی با صف‌های واقعی</translation>
    </message>
    <message>
      <source>Progress is left out: activities that have begun keep their whole duration.</source>
      <translation>پیشرفت کنار گذاشته شد: فعالیت‌های آغازشده کل مدت خود را نگه می‌دارند.</translation>
    </message>
    <message>
      <source>Progress that cannot be read is taken as not begun.</source>
      <translation>پیشرفتی که خوانده نشود، شروع‌نشده در نظر گرفته می‌شود.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Project under way number %1</source>
      <translation>پروژهٔ در جریان شمارهٔ %1</translation>
    </message>
    <message>
      <source>Project under way “%1”</source>
      <translation>پروژهٔ در جریان «%1»</translation>
    </message>
    <message>
      <source>Raise the budget to %1</source>
      <translation>افزایش بودجه به %1</translation>
    </message>
    <message>
      <source>Raise the cap to %1</source>
      <translation>افزایش سقف به %1</translation>
    </message>
    <message>
      <source>Raise the maximum to %1</source>
      <translation>افزایش بیشینه به %1</translation>
    </message>
    <message>
      <source>Records need columns for the project, the activity, the start and the end, or a start and an end column for each activity. Name them so, or say what each column holds.</source>
      <translation>سوابق به ستون‌های پروژه، فعالیت، شروع و پایان، یا به یک ستون شروع و یک ستون پایان برای هر فعالیت نیاز دارند. آن‌ها را چنین نام‌گذاری کنید، یا بگویید هر ستون چه دارد.</translation>
    </message>
    <message>
      <source>Remove its team</source>
      <translation>برداشتن تیم آن</translation>
    </message>
    <message>
      <source>Remove the baseline</source>
      <translation>حذف خط مبنا</translation>
    </message>
    <message>
      <source>Remove the cap</source>
      <translation>برداشتن سقف</translation>
    </message>
    <message>
      <source>Remove the entries</source>
      <translation>حذف این مقدارها</translation>
    </message>
    <message>
      <source>Remove the goal</source>
      <translation>حذف آرمان</translation>
    </message>
    <message>
      <source>Remove the link</source>
      <translation>حذف رابطه</translation>
    </message>
    <message>
      <source>Remove the link from “%1” to “%2”</source>
      <translation>حذف رابطه از «%1» به «%2»</translation>
    </message>
    <message>
      <source>Remove the rework at “%1”</source>
      <translation>حذف دوباره‌کاری در «%1»</translation>
    </message>
    <message>
      <source>Remove “%1”</source>
      <translation>حذف «%1»</translation>
    </message>
    <message>
      <source>Resources are left out: each activity has servers of its own.</source>
      <translation>منابع کنار گذاشته می‌شوند: هر فعالیت خدمت‌دهنده‌های خودش را دارد.</translation>
    </message>
    <message>
      <source>Resources become teams, which their activities queue for.</source>
      <translation>منابع به تیم تبدیل می‌شوند و فعالیت‌هایشان برای آن‌ها در صف می‌ایستند.</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>ردیف %1</translation>
    </message>
    <message>
      <source>Row %1 has a cell that is too long for a workbook. Export it as CSV.</source>
      <translation>ردیف %1 خانه‌ای دارد که برای کارپوشه بیش از حد بلند است. خروجی CSV بگیرید.</translation>
    </message>
    <message>
      <source>Row %1, column %2</source>
      <translation>ردیف %1، ستون %2</translation>
    </message>
    <message>
      <source>Rows that hold only a heading, a remark or a total are left out.</source>
      <translation>ردیف‌هایی که فقط عنوان، توضیح یا جمع کل دارند کنار گذاشته شدند.</translation>
    </message>
    <message>
      <source>Serve the oldest project first</source>
      <translation>نخست خدمت به قدیمی‌ترین پروژه</translation>
    </message>
    <message>
      <source>Servers and maxima that cannot keep up with the arrival rate are raised.</source>
      <translation>تعداد خدمت‌دهنده‌ها و بیشینه‌هایی که جوابگوی نرخ ورود نبودند افزایش یافت.</translation>
    </message>
    <message>
      <source>Set its own cost to 0</source>
      <translation>صفر کردن هزینهٔ خود آن</translation>
    </message>
    <message>
      <source>Set the least load to 0</source>
      <translation>صفر کردن حداقل بار</translation>
    </message>
    <message>
      <source>Several columns hold predecessors, and all are read.</source>
      <translation>چند ستون پیش‌نیاز دارند و همه خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>Several columns may hold the durations: %1. Say which does.</source>
      <translation>چند ستون ممکن است مدت‌ها را داشته باشند: %1. بگویید کدام است.</translation>
    </message>
    <message>
      <source>Several columns may hold the links: %1. Say which does.</source>
      <translation>چند ستون ممکن است رابطه‌ها را داشته باشند: %1. بگویید کدام است.</translation>
    </message>
    <message>
      <source>Some activities have no row in the records. A project that needs one is not finished until it is past it.</source>
      <translation>برخی فعالیت‌ها در سوابق ردیفی ندارند. پروژه‌ای که یکی از آن‌ها را لازم دارد تا از آن نگذرد تمام نشده است.</translation>
    </message>
    <message>
      <source>Some activities of the records are not in the network, and their rows are left out.</source>
      <translation>برخی فعالیت‌های سوابق در شبکه نیستند، و ردیف‌هایشان کنار گذاشته می‌شود.</translation>
    </message>
    <message>
      <source>Some columns are not used.</source>
      <translation>برخی ستون‌ها به کار نرفته‌اند.</translation>
    </message>
    <message>
      <source>Some columns are told by their content: %1.</source>
      <translation>برخی ستون‌ها از روی محتوایشان شناخته شده‌اند: %1.</translation>
    </message>
    <message>
      <source>Some kinds in the records are not the project's, and count as not known.</source>
      <translation>برخی نوع‌های سوابق در پروژه نیستند، و نامعلوم به شمار می‌آیند.</translation>
    </message>
    <message>
      <source>Some numbers would also fit as predecessors, but are not read so. If they are, say that their column holds them.</source>
      <translation>برخی عددها می‌توانند پیش‌نیاز هم باشند، اما چنین خوانده نمی‌شوند. اگر هستند، آن را برای ستونشان مشخص کنید.</translation>
    </message>
    <message>
      <source>Some projects begin before they arrive. Their first start counts as their arrival.</source>
      <translation>برخی پروژه‌ها پیش از ورودشان شروع می‌شوند. نخستین شروعشان ورود به شمار می‌آید.</translation>
    </message>
    <message>
      <source>Some projects have lacked an activity for longer than any wait in the records, and count as under way. If not every project needs it, give it a chance below 100%.</source>
      <translation>برخی پروژه‌ها بیش از هر انتظاری در سوابق فعالیتی را انجام نداده‌اند، و در جریان به شمار می‌آیند. اگر همهٔ پروژه‌ها آن را لازم ندارند، احتمالی کمتر از ۱۰۰٪ به آن بدهید.</translation>
    </message>
    <message>
      <source>Some rows give a project another kind than its first row does, which counts.</source>
      <translation>برخی ردیف‌ها به پروژه نوعی غیر از ردیف نخستش می‌دهند؛ ردیف نخست معتبر است.</translation>
    </message>
    <message>
      <source>Some rows have an end and no start. They count as done, but not toward the times.</source>
      <translation>برخی ردیف‌ها پایان دارند و شروع ندارند. انجام‌شده به شمار می‌آیند، ولی در زمان‌ها حساب نمی‌شوند.</translation>
    </message>
    <message>
      <source>Some rows have just the dates of the rows below them, and are read as activities. If they are summaries, have the dates show the summary rows.</source>
      <translation>برخی سطرها درست تاریخ‌های سطرهای زیرشان را دارند و فعالیت خوانده می‌شوند. اگر خلاصه‌اند، سطرهای خلاصه را از روی تاریخ‌ها تعیین کنید.</translation>
    </message>
    <message>
      <source>Some rows have no date, and are left out.</source>
      <translation>برخی ردیف‌ها تاریخ ندارند و کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>Some rows have others indented, grouped or numbered under them, but do not sum them up. They stay activities.</source>
      <translation>زیر برخی سطرها، سطرهای دیگری تورفته، گروه‌بندی یا شماره‌گذاری شده‌اند، اما آن سطرها خلاصهٔ این‌ها نیستند و فعالیت می‌مانند.</translation>
    </message>
    <message>
      <source>Some rows name no project, and count for that of the row above.</source>
      <translation>برخی ردیف‌ها پروژه‌ای را نام نمی‌برند، و از آنِ پروژهٔ ردیف بالا به شمار می‌آیند.</translation>
    </message>
    <message>
      <source>Some rows say the same as another, and count once.</source>
      <translation>برخی ردیف‌ها همان ردیف دیگری را تکرار می‌کنند، و یک بار شمرده می‌شوند.</translation>
    </message>
    <message>
      <source>Some runs were given up before all projects had ended, since new ones kept passing them. Such a project has no mean time left, and counts as late. The first is “%1”.</source>
      <translation>برخی اجراها پیش از پایان همهٔ پروژه‌ها رها شدند، چون پروژه‌های تازه پیوسته از آن‌ها جلو می‌افتادند. چنین پروژه‌ای میانگین زمان مانده ندارد و دیر به شمار می‌آید. نخستینِ آن‌ها «%1» است.</translation>
    </message>
    <message>
      <source>Start-to-finish links are replaced: what follows the second activity waits for the predecessors of the first too.</source>
      <translation>رابطه‌های شروع به پایان جایگزین شدند: آنچه پس از فعالیت دوم می‌آید منتظر پیش‌نیازهای اولی هم می‌ماند.</translation>
    </message>
    <message>
      <source>Start-to-start links are replaced: the second activity waits for the predecessors of the first, and the two run side by side.</source>
      <translation>رابطه‌های شروع به شروع جایگزین شدند: فعالیت دوم منتظر پیش‌نیازهای فعالیت اول می‌ماند و هر دو موازی پیش می‌روند.</translation>
    </message>
    <message>
      <source>Summary tasks are not activities: their links pass to the tasks within them.</source>
      <translation>کارهای خلاصه فعالیت نیستند: رابطه‌هایشان به کارهای زیرمجموعه می‌رسد.</translation>
    </message>
    <message>
      <source>Take over the measured inputs first. If the wait is still unexplained then, more people will not help, and a wait activity can hold it.</source>
      <translation>نخست ورودی‌های اندازه‌گیری‌شده را بپذیرید. اگر باز هم انتظار بی‌توضیح ماند، نیروی بیشتر کمکی نمی‌کند، و یک وقفه می‌تواند آن را نشان دهد.</translation>
    </message>
    <message>
      <source>Tasks end on the day on which others start, so that day does not count.</source>
      <translation>کارها در روزی تمام می‌شوند که کارهای دیگر شروع می‌شوند، پس آن روز شمرده نمی‌شود.</translation>
    </message>
    <message>
      <source>Tasks without a duration become milestones.</source>
      <translation>کارهای بدون مدت نقطهٔ عطف می‌شوند.</translation>
    </message>
    <message>
      <source>Team number %1</source>
      <translation>تیم شمارهٔ %1</translation>
    </message>
    <message>
      <source>Team “%1”</source>
      <translation>تیم «%1»</translation>
    </message>
    <message>
      <source>Team “%1” of the baseline</source>
      <translation>تیم «%1» در خط مبنا</translation>
    </message>
    <message>
      <source>Teams and kinds that the file does not describe get the usual entries.</source>
      <translation>تیم‌ها و نوع‌هایی که پرونده شرح نداده، مقدارهای معمول را می‌گیرند.</translation>
    </message>
    <message>
      <source>That is so on the chain, which leaves out some entries, such as each cv. The real queues may keep the limit.</source>
      <translation>این نتیجهٔ زنجیره است که برخی مقدارها، مانند cv، را نادیده می‌گیرد. شاید صف‌های واقعی این حد را رعایت کنند.</translation>
    </message>
    <message>
      <source>The Euler scheme is unstable with %1 steps over a horizon of %2. Use at least %3 steps.</source>
      <translation>روش اویلر با %1 گام در افق %2 ناپایدار است. دست‌کم %3 گام بگیرید.</translation>
    </message>
    <message>
      <source>The Euler scheme needs both --steps and --horizon.</source>
      <translation>روش اویلر هم --steps و هم --horizon را لازم دارد.</translation>
    </message>
    <message>
      <source>The allocation of “%1” must be 0 or more.</source>
      <translation>تخصیص «%1» باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The allocation uses %1, more than the budget of %2.</source>
      <translation>تخصیص %1 مصرف می‌کند، بیش از بودجهٔ %2.</translation>
    </message>
    <message>
      <source>The arrival rate is %1. It must be above 0.</source>
      <translation>نرخ ورود %1 است. باید بیشتر از ۰ باشد.</translation>
    </message>
    <message>
      <source>The backlog at “%1” keeps growing, though its load is only %2%: the rule or the priorities leave teams idle in turn, and then swamp them. Choose another rule, even out the priorities, or add %3.</source>
      <translation>کار عقب‌افتاده در «%1» پیوسته بیشتر می‌شود، هرچند بار آن تنها %2٪ است: قاعده یا اولویت‌ها تیم‌ها را به نوبت بی‌کار می‌گذارند و سپس زیر کار می‌برند. قاعدهٔ دیگری برگزینید، اولویت‌ها را یکسان کنید یا %3 بیفزایید.</translation>
    </message>
    <message>
      <source>The bounds of “%1” exceed the limit of 100,000 servers at a station.</source>
      <translation>کران‌های «%1» از حد مجاز ۱۰۰٬۰۰۰ خدمت‌دهنده در هر ایستگاه بیشتر است.</translation>
    </message>
    <message>
      <source>The budget must be 0 or more.</source>
      <translation>بودجه باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The budget of %1 is too small: the stations need at least %2 to be stable and within their bounds.</source>
      <translation>بودجهٔ %1 کم است: ایستگاه‌ها برای پایداری و ماندن در کران‌هایشان دست‌کم %2 لازم دارند.</translation>
    </message>
    <message>
      <source>The calendar has no working day. Choose at least one.</source>
      <translation>تقویم هیچ روز کاری ندارد. دست‌کم یکی را برگزینید.</translation>
    </message>
    <message>
      <source>The calendar has no working hours. Enter some, such as 08:00-16:00.</source>
      <translation>تقویم ساعت کاری ندارد. ساعتی مانند &#x2066;08:00-16:00&#x2069; وارد کنید.</translation>
    </message>
    <message>
      <source>The cap is %1. Enter a whole number of projects from 1 to 1,000,000, or remove it.</source>
      <translation>سقف %1 است. شمار درستی از ۱ تا ۱٬۰۰۰٬۰۰۰ پروژه وارد کنید یا سقف را بردارید.</translation>
    </message>
    <message>
      <source>The cap of %1 cannot keep up: about %2 projects get through in a unit of time, and %3 arrive</source>
      <translation>سقف %1 پاسخ‌گو نیست: در هر واحد زمان حدود %2 پروژه تمام می‌شود و %3 پروژه می‌رسد</translation>
    </message>
    <message>
      <source>The cap of %1 hardly keeps up with %3 arrivals in a unit of time</source>
      <translation>سقف %1 به‌سختی پاسخ‌گوی %3 ورود در واحد زمان است</translation>
    </message>
    <message>
      <source>The cap of %1 only just keeps up</source>
      <translation>سقف %1 به‌زحمت پاسخ‌گو است</translation>
    </message>
    <message>
      <source>The chain cannot optimise teams. Plan on the real queues.</source>
      <translation>زنجیره نمی‌تواند تیم‌ها را بهینه کند. با صف‌های واقعی برنامه‌ریزی کنید.</translation>
    </message>
    <message>
      <source>The chain has more than %1 states, too many to list.</source>
      <translation>زنجیره بیش از %1 حالت دارد که برای فهرست کردن زیاد است.</translation>
    </message>
    <message>
      <source>The chain has more than %1 states, too many to solve. Use the sampled method.</source>
      <translation>زنجیره بیش از %1 حالت دارد که برای حل زیاد است. روش نمونه‌گیری را به کار ببرید.</translation>
    </message>
    <message>
      <source>The chain takes each activity once, at the whole load of its team, and leaves out: %1. The real queues would answer better.</source>
      <translation>زنجیره هر فعالیت را یک بار و با کل بار تیمش می‌گیرد و این‌ها را نادیده می‌گذارد: %1. صف‌های واقعی پاسخ بهتری می‌دهند.</translation>
    </message>
    <message>
      <source>The chain takes every work time as exponential, so it ignores the cv at %1 of the stations. The real queues use it, and would answer better.</source>
      <translation>زنجیره همهٔ زمان‌های کار را نمایی می‌گیرد، پس cv را در %1 ایستگاه نادیده می‌گیرد. صف‌های واقعی آن را به کار می‌برند و پاسخ بهتری می‌دهند.</translation>
    </message>
    <message>
      <source>The chance of rework at “%1” is %2. Enter a share from 0 to below 1, such as 0.15.</source>
      <translation>احتمال دوباره‌کاری در «%1» برابر %2 است. سهمی از ۰ تا کمتر از ۱ وارد کنید، مانند ۰٫۱۵.</translation>
    </message>
    <message>
      <source>The chance of “%1” is %2. Enter a share from 0 to 1, such as 0.6.</source>
      <translation>احتمال «%1» برابر %2 است. سهمی از ۰ تا ۱ وارد کنید، مانند ۰٫۶.</translation>
    </message>
    <message>
      <source>The change cost of “%1” must be 0 or more.</source>
      <translation>هزینهٔ تغییر «%1» باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The change goal is not pursued, because no baseline is pinned.</source>
      <translation>آرمان تغییر دنبال نمی‌شود، چون خط مبنایی ثبت نشده است.</translation>
    </message>
    <message>
      <source>The computation failed: %1.</source>
      <translation>محاسبه ناموفق بود: %1.</translation>
    </message>
    <message>
      <source>The cost of change needs a pinned baseline.</source>
      <translation>هزینهٔ تغییر به خط مبنای ثبت‌شده نیاز دارد.</translation>
    </message>
    <message>
      <source>The cost of “%1”</source>
      <translation>هزینهٔ «%1»</translation>
    </message>
    <message>
      <source>The cost of “%1” falls as x grows. Check the formula.</source>
      <translation>هزینهٔ «%1» با افزایش x کم می‌شود. فرمول را بررسی کنید.</translation>
    </message>
    <message>
      <source>The cost of “%1” has no value at x = %2. Change the formula or the allocation.</source>
      <translation>هزینهٔ «%1» در &#x2066;x = %2&#x2069; مقدار ندارد. فرمول یا تخصیص را تغییر دهید.</translation>
    </message>
    <message>
      <source>The cost of “%1” has no value at x = %2. Mend the formula or the bounds.</source>
      <translation>هزینهٔ «%1» در &#x2066;x = %2&#x2069; مقدار ندارد. فرمول یا کران‌ها را اصلاح کنید.</translation>
    </message>
    <message>
      <source>The cost of “%1” has no value in part of its bounds. Check the formula.</source>
      <translation>هزینهٔ «%1» در بخشی از بازه‌اش مقدار ندارد. فرمول را بررسی کنید.</translation>
    </message>
    <message>
      <source>The cost of “%1” uses x, but a wait has no servers. Enter a fixed cost.</source>
      <translation>هزینهٔ «%1» به x وابسته است، اما وقفه خدمت‌دهنده ندارد. هزینه‌ای ثابت وارد کنید.</translation>
    </message>
    <message>
      <source>The cost of “%1” uses x, but its servers are its team's. Enter a fixed cost, and give the team the cost of its servers.</source>
      <translation>هزینهٔ «%1» به x وابسته است، اما خدمت‌دهنده‌هایش از آنِ تیم هستند. هزینه‌ای ثابت وارد کنید و هزینهٔ خدمت‌دهنده‌ها را به تیم بدهید.</translation>
    </message>
    <message>
      <source>The cv of the arrivals must be from 0 to 100.</source>
      <translation>مقدار cv ورودها باید از ۰ تا ۱۰۰ باشد.</translation>
    </message>
    <message>
      <source>The cv of “%1” must be from 0 to 100.</source>
      <translation>مقدار cv برای «%1» باید از ۰ تا ۱۰۰ باشد.</translation>
    </message>
    <message>
      <source>The dates are in several time zones, and are all put on UTC.</source>
      <translation>تاریخ‌ها در چند منطقهٔ زمانی‌اند، و همه به UTC برده می‌شوند.</translation>
    </message>
    <message>
      <source>The dates are read with the day first.</source>
      <translation>در تاریخ‌ها نخست روز خوانده می‌شود.</translation>
    </message>
    <message>
      <source>The dates are read with the month first.</source>
      <translation>در تاریخ‌ها نخست ماه خوانده می‌شود.</translation>
    </message>
    <message>
      <source>The dates have no time of day, so each is read as the start of its day.</source>
      <translation>تاریخ‌ها ساعت ندارند، پس هر یک آغاز روز خود خوانده می‌شود.</translation>
    </message>
    <message>
      <source>The dates may have the day or the month first, and none tells which. Choose the order of the dates.</source>
      <translation>ممکن است در تاریخ‌ها روز یا ماه اول آمده باشد و هیچ‌کدام این را روشن نمی‌کند. ترتیب تاریخ‌ها را برگزینید.</translation>
    </message>
    <message>
      <source>The dates seem to begin with a year of two digits. Save them with four, as in 2026-12-31.</source>
      <translation>به نظر می‌رسد تاریخ‌ها با سال دورقمی آغاز می‌شوند. آن‌ها را با چهار رقم ذخیره کنید، مانند &#x2066;2026-12-31&#x2069;.</translation>
    </message>
    <message>
      <source>The day on which a task ends counts as one of its days.</source>
      <translation>روزی که کار در آن تمام می‌شود جزو روزهای آن است.</translation>
    </message>
    <message>
      <source>The deadline is %1. It must be above 0.</source>
      <translation>مهلت %1 است. باید بیشتر از ۰ باشد.</translation>
    </message>
    <message>
      <source>The deadline is set to %1, which about 9 projects in 10 meet. The goals ask for the cost of lean staffing and the times of ample staffing.</source>
      <translation>مهلت %1 گذاشته شد که حدود ۹ پروژه از ۱۰ پروژه به آن می‌رسند. آرمان‌ها هزینهٔ نیروی کم و زمان‌های نیروی فراوان را می‌خواهند.</translation>
    </message>
    <message>
      <source>The deadline lies beyond the horizon, so the on-time probability is read at the horizon.</source>
      <translation>مهلت بیرون از افق است، پس احتمال تکمیل به‌موقع در انتهای افق خوانده می‌شود.</translation>
    </message>
    <message>
      <source>The deadline of the kind “%1” must be above 0.</source>
      <translation>مهلت نوع «%1» باید بیش از ۰ باشد.</translation>
    </message>
    <message>
      <source>The due date is left out: it allows for no waiting at stations.</source>
      <translation>موعد تحویل کنار گذاشته شد، چون انتظار در ایستگاه‌ها را در نظر نمی‌گیرد.</translation>
    </message>
    <message>
      <source>The dummy start and end are left out.</source>
      <translation>آغاز و پایان موهومی کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>The durations name no unit, and are taken to be in that of the lag “%1”.</source>
      <translation>مدت‌ها واحد ندارند و واحدِ تأخیرِ «%1» برایشان فرض می‌شود.</translation>
    </message>
    <message>
      <source>The encoding “%1” is unknown. Save the file as UTF-8.</source>
      <translation>کدگذاری «%1» ناشناخته است. پرونده را با UTF-8 ذخیره کنید.</translation>
    </message>
    <message>
      <source>The extension of “%1” must be one of %2.</source>
      <translation>پسوند «%1» باید یکی از این‌ها باشد: %2.</translation>
    </message>
    <message>
      <source>The file does not say how much its fixed durations vary, so they get a cv of %1. That is the standard deviation over the mean: 0 is always the same, and 1 is exponential.</source>
      <translation>پرونده نمی‌گوید مدت‌های ثابتش چقدر تغییر می‌کنند، پس ضریب تغییرات %1 می‌گیرند. این یعنی انحراف معیار تقسیم بر میانگین: ۰ همیشه یکسان است و ۱ نمایی.</translation>
    </message>
    <message>
      <source>The file has format version %1, and this DynPERT reads up to version %2. Open it with a newer DynPERT.</source>
      <translation>نسخهٔ قالب پرونده %1 است و این DynPERT تا نسخهٔ %2 را می‌خواند. آن را با DynPERT تازه‌تری باز کنید.</translation>
    </message>
    <message>
      <source>The file has no arrival rate, so %1 is assumed. Give yours with --arrival-rate.</source>
      <translation>پرونده نرخ ورود ندارد، پس %1 فرض شد. نرخ خود را با --arrival-rate بدهید.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>پرونده خالی است.</translation>
    </message>
    <message>
      <source>The file is not Unicode, and is read as %1. If names look wrong, choose another encoding.</source>
      <translation>پرونده یونیکد نیست و با %1 خوانده شد. اگر نام‌ها نادرست‌اند، کدگذاری دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>The file's own dates run from %1 to %2. That is %3, or %4 if only Monday to Friday count.</source>
      <translation>تاریخ‌های خود پرونده از %1 تا %2 است. این %3 است، یا %4 اگر فقط دوشنبه تا جمعه شمرده شود.</translation>
    </message>
    <message>
      <source>The hard limit on the change cost</source>
      <translation>حد قطعی هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>The hard limit on the cost</source>
      <translation>حد قطعی هزینه</translation>
    </message>
    <message>
      <source>The hard limit on the mean time</source>
      <translation>حد قطعی میانگین زمان</translation>
    </message>
    <message>
      <source>The hard limit on the on-time probability</source>
      <translation>حد قطعی احتمال تکمیل به‌موقع</translation>
    </message>
    <message>
      <source>The hard limit on the variance</source>
      <translation>حد قطعی واریانس</translation>
    </message>
    <message>
      <source>The horizon of %1 cuts off a probability of %2, which the mean and the variance leave out. Lengthen the horizon.</source>
      <translation>افق %1 احتمالی برابر %2 را کنار می‌گذارد که در میانگین و واریانس نمی‌آید. افق را بلندتر کنید.</translation>
    </message>
    <message>
      <source>The kind “%1” needs an id that no other kind has.</source>
      <translation>نوع «%1» شناسه‌ای می‌خواهد که نوع دیگری نداشته باشد.</translation>
    </message>
    <message>
      <source>The least load is %1. It must be a share from 0 to below 1, such as 0.3.</source>
      <translation>حداقل بار %1 است. باید کسری از ۰ تا کمتر از ۱ باشد، مانند ۰٫۳.</translation>
    </message>
    <message>
      <source>The links form a cycle: %1. Remove one of them.</source>
      <translation>رابطه‌ها حلقه می‌سازند: %1. یکی از آن‌ها را حذف کنید.</translation>
    </message>
    <message>
      <source>The load of “%1” is at most %2, below the least load of %3 that the optimiser must keep. Lower the least load.</source>
      <translation>بار «%1» حداکثر %2 است، کمتر از حداقل بار %3 که بهینه‌ساز باید رعایت کند. حداقل بار را کم کنید.</translation>
    </message>
    <message>
      <source>The longest path as read takes %1, without any queueing.</source>
      <translation>طولانی‌ترین مسیر، آن‌گونه که خوانده شد، بدون هیچ صفی %1 طول می‌کشد.</translation>
    </message>
    <message>
      <source>The maximum of “%1” must be 0 or more.</source>
      <translation>بیشینهٔ «%1» باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The mean time of “%1”</source>
      <translation>میانگین زمان «%1»</translation>
    </message>
    <message>
      <source>The mean time of “%1” has no value at x = %2. Change the formula or the allocation.</source>
      <translation>میانگین زمان «%1» در &#x2066;x = %2&#x2069; مقدار ندارد. فرمول یا تخصیص را تغییر دهید.</translation>
    </message>
    <message>
      <source>The mean time of “%1” has no value. Look for a division by 0, or the root or logarithm of a number below 0.</source>
      <translation>میانگین زمان «%1» مقدار ندارد. دنبال تقسیم بر ۰ یا جذر یا لگاریتم عدد منفی بگردید.</translation>
    </message>
    <message>
      <source>The mean time of “%1” is %2 at x = %3. Change the formula or the allocation, so that it is above 0.</source>
      <translation>میانگین زمان «%1» در &#x2066;x = %3&#x2069; برابر %2 است. فرمول یا تخصیص را تغییر دهید تا بیشتر از ۰ شود.</translation>
    </message>
    <message>
      <source>The mean time of “%1” is %2, too extreme to compute with. Choose another unit of time.</source>
      <translation>میانگین زمان «%1» برابر %2 است و برای محاسبه بیش از حد بزرگ یا کوچک است. واحد زمان دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>The mean time of “%1” is %2. Enter a time above 0, or 0 for a milestone.</source>
      <translation>میانگین زمان «%1» برابر %2 است. زمانی بیشتر از ۰ وارد کنید، یا ۰ برای نقطهٔ عطف.</translation>
    </message>
    <message>
      <source>The mean time of “%1” reaches 0 within its bounds. Lower the maximum.</source>
      <translation>میانگین زمان «%1» درون بازه‌اش به ۰ می‌رسد. بیشینه را کم کنید.</translation>
    </message>
    <message>
      <source>The mean time of “%1” rises as x grows. Check the formula.</source>
      <translation>میانگین زمان «%1» با افزایش x زیاد می‌شود. فرمول را بررسی کنید.</translation>
    </message>
    <message>
      <source>The mean time of “%1” uses x, but x is the number of servers. Enter a fixed time, or switch to the speed mode.</source>
      <translation>میانگین زمان «%1» به x وابسته است، اما x تعداد خدمت‌دهنده است. زمان ثابتی وارد کنید یا به شیوهٔ سرعت بروید.</translation>
    </message>
    <message>
      <source>The minimum of “%1” must be 0 or more.</source>
      <translation>کمینهٔ «%1» باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The model agrees with the records: %1. With %2 projects, a difference of that size can be chance.</source>
      <translation>مدل با سوابق می‌خواند: %1. با %2 پروژه، اختلافی به این اندازه می‌تواند تصادفی باشد.</translation>
    </message>
    <message>
      <source>The model differs from the records: %1. With %2 projects, that is too much to be chance.</source>
      <translation>مدل با سوابق فرق دارد: %1. با %2 پروژه، این اختلاف بیش از آن است که تصادفی باشد.</translation>
    </message>
    <message>
      <source>The model has no curve to compare</source>
      <translation>مدل منحنی‌ای برای مقایسه ندارد</translation>
    </message>
    <message>
      <source>The model's queues fill too slowly for a full warm-up, so its times here may be too short.</source>
      <translation>صف‌های مدل برای گرم شدن کامل بسیار کند پر می‌شوند، پس زمان‌های آن در اینجا شاید کوتاه‌تر از واقع باشد.</translation>
    </message>
    <message>
      <source>The network is slow to settle, most of all at “%1”</source>
      <translation>شبکه دیر به حالت پایدار می‌رسد، بیش از همه در «%1»</translation>
    </message>
    <message>
      <source>The on-time goal is %1. It must be a probability from 0 to 1, such as 0.9.</source>
      <translation>آرمان تکمیل به‌موقع %1 است. باید احتمالی از ۰ تا ۱ باشد، مانند ۰٫۹.</translation>
    </message>
    <message>
      <source>The output cannot be written: %1.</source>
      <translation>خروجی را نمی‌توان نوشت: %1.</translation>
    </message>
    <message>
      <source>The picture cannot be saved as PNG. Export it as SVG.</source>
      <translation>تصویر را نمی‌توان به شکل PNG ذخیره کرد. خروجی SVG بگیرید.</translation>
    </message>
    <message>
      <source>The plan has more than the limit of 1,000,000 assignments of resources.</source>
      <translation>برنامه بیش از حدِ ۱٬۰۰۰٬۰۰۰ تخصیص منبع دارد.</translation>
    </message>
    <message>
      <source>The plan has more than the limit of 1,000,000 links, counting those that summary tasks pass on.</source>
      <translation>برنامه، با احتساب رابطه‌هایی که از کارهای خلاصه می‌رسد، بیش از حد مجاز ۱٬۰۰۰٬۰۰۰ رابطه دارد.</translation>
    </message>
    <message>
      <source>The plan has more than the limit of 10,000 activities.</source>
      <translation>برنامه بیش از حد مجاز ۱۰٬۰۰۰ فعالیت دارد.</translation>
    </message>
    <message>
      <source>The printer does not accept the pages.</source>
      <translation>چاپگر صفحه‌ها را نمی‌پذیرد.</translation>
    </message>
    <message>
      <source>The progress becomes the project under way “%1”. Activities done: %2. In hand: %3.</source>
      <translation>پیشرفت به پروژهٔ در جریانِ «%1» تبدیل می‌شود. فعالیت‌های انجام‌شده: %2. در دست انجام: %3.</translation>
    </message>
    <message>
      <source>The project has %1 activities, and the limit is 10,000.</source>
      <translation>پروژه %1 فعالیت دارد و حد مجاز ۱۰٬۰۰۰ است.</translation>
    </message>
    <message>
      <source>The project has %1 kinds, and the limit is 20.</source>
      <translation>پروژه %1 نوع دارد و حد آن ۲۰ است.</translation>
    </message>
    <message>
      <source>The project has %1 teams, and the limit is 1,000.</source>
      <translation>پروژه %1 تیم دارد و حد آن ۱٬۰۰۰ است.</translation>
    </message>
    <message>
      <source>The project has no activities yet. Add one.</source>
      <translation>پروژه هنوز فعالیتی ندارد. یکی بیفزایید.</translation>
    </message>
    <message>
      <source>The project has no goals, so there is nothing to optimise. Add one.</source>
      <translation>پروژه آرمانی ندارد، پس چیزی برای بهینه‌سازی نیست. یکی بیفزایید.</translation>
    </message>
    <message>
      <source>The project “%1” is read, and the file's others are left out.</source>
      <translation>پروژهٔ «%1» خوانده می‌شود و دیگر پروژه‌های پرونده کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>The projects under way cannot be taken over</source>
      <translation>پروژه‌های در جریان را نمی‌توان پذیرفت</translation>
    </message>
    <message>
      <source>The queues do not explain the wait before %1.</source>
      <translation>صف‌ها انتظار پیش از %1 را توضیح نمی‌دهند.</translation>
    </message>
    <message>
      <source>The records are those of “%1”. They are not saved with the project.</source>
      <translation>سوابق از «%1» است. همراه پروژه ذخیره نمی‌شود.</translation>
    </message>
    <message>
      <source>The records do not tell the kinds apart, so entries that differ by kind are not taken over.</source>
      <translation>سوابق نوع‌ها را از هم جدا نمی‌کند، پس مقدارهایی که به نوع بستگی دارند پذیرفته نمی‌شوند.</translation>
    </message>
    <message>
      <source>The records go on after today. They are read as they stood today, without their later dates.</source>
      <translation>سوابق پس از امروز هم ادامه دارد. چنان‌که امروز بود خوانده می‌شود، بدون تاریخ‌های بعدی.</translation>
    </message>
    <message>
      <source>The records have %1 projects, and the limit for this network is %2.</source>
      <translation>سوابق %1 پروژه دارد، و حد این شبکه %2 است.</translation>
    </message>
    <message>
      <source>The records have more than the limit of 2,000,000 passes. Leave out the oldest.</source>
      <translation>سوابق بیش از حد ۲٬۰۰۰٬۰۰۰ گذر دارد. قدیمی‌ترین‌ها را کنار بگذارید.</translation>
    </message>
    <message>
      <source>The records have no arrivals, so a project's time counts from its first start. Any wait before that is not seen.</source>
      <translation>سوابق زمان ورود ندارد، پس زمان پروژه از نخستین شروع آن شمرده می‌شود. انتظار پیش از آن دیده نمی‌شود.</translation>
    </message>
    <message>
      <source>The records name more than 10,000 activities. Check which column holds them.</source>
      <translation>سوابق بیش از ۱۰٬۰۰۰ فعالیت را نام می‌برد. بررسی کنید کدام ستون آن‌ها را دارد.</translation>
    </message>
    <message>
      <source>The report ends on page %1.</source>
      <translation>گزارش در صفحهٔ %1 تمام می‌شود.</translation>
    </message>
    <message>
      <source>The resources are read from the column “%1”.</source>
      <translation>منابع از ستون «%1» خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>The resources of summary tasks are left out.</source>
      <translation>منابع کارهای خلاصه کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>The rework at “%1” is certain, so no project would ever pass. Enter a chance below 1, such as 0.15.</source>
      <translation>دوباره‌کاری در «%1» قطعی است، پس هیچ پروژه‌ای هرگز نمی‌گذرد. احتمالی کمتر از ۱ وارد کنید، مانند ۰٫۱۵.</translation>
    </message>
    <message>
      <source>The rework at “%1” starts from “%2”, but no activity has that id. Choose one that comes before it.</source>
      <translation>دوباره‌کاری در «%1» از «%2» آغاز می‌شود، اما هیچ فعالیتی این شناسه را ندارد. فعالیتی پیش از آن برگزینید.</translation>
    </message>
    <message>
      <source>The rework at “%1” starts from “%2”, which does not come before it. Rework can only lead back: choose an earlier activity.</source>
      <translation>دوباره‌کاری در «%1» از «%2» آغاز می‌شود که پیش از آن نیست. دوباره‌کاری تنها به عقب برمی‌گردد: فعالیتی پیش‌تر برگزینید.</translation>
    </message>
    <message>
      <source>The rework loops of “%1” and “%2” cross: they share “%3”, but neither holds the other. Let one start where the other does, or after its end.</source>
      <translation>حلقه‌های دوباره‌کاری «%1» و «%2» یکدیگر را قطع می‌کنند: «%3» در هر دو هست، اما هیچ‌کدام دیگری را در بر ندارد. یکی را از آغاز دیگری یا پس از پایان آن شروع کنید.</translation>
    </message>
    <message>
      <source>The runs reached their limit before the precision that was asked for. Each figure's interval says how far it holds.</source>
      <translation>اجراها پیش از دقت خواسته‌شده به حد خود رسیدند. بازهٔ هر عدد می‌گوید تا چه اندازه معتبر است.</translation>
    </message>
    <message>
      <source>The search kept the hard limits, but these figures miss one by the error of sampling.</source>
      <translation>جست‌وجو حدهای قطعی را رعایت کرد، اما این ارقام به اندازهٔ خطای نمونه‌گیری از یکی می‌گذرند.</translation>
    </message>
    <message>
      <source>The share of the kind “%1” must be 0 or more.</source>
      <translation>سهم نوع «%1» باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The sheet “%1” is read, and the others are left out.</source>
      <translation>برگهٔ «%1» خوانده شد و بقیه کنار گذاشته شدند.</translation>
    </message>
    <message>
      <source>The shop seems to keep working hours, and the project has no calendar. So nights and weekends count as work and as waiting. Give it a working calendar.</source>
      <translation>به نظر می‌رسد کارگاه ساعت کاری دارد، و پروژه تقویم ندارد. پس شب‌ها و آخر هفته‌ها کار و انتظار به شمار می‌آیند. به آن تقویم کاری بدهید.</translation>
    </message>
    <message>
      <source>The stability margin ε must be 0 or more.</source>
      <translation>حاشیهٔ پایداری ε باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>The table exceeds a limit: 2,000 columns, 2,000,000 cells, or 200,000 characters in a cell.</source>
      <translation>جدول از یکی از حدها می‌گذرد: ۲٬۰۰۰ ستون، ۲٬۰۰۰٬۰۰۰ خانه یا ۲۰۰٬۰۰۰ نویسه در یک خانه.</translation>
    </message>
    <message>
      <source>The table gives each activity by its two events, as an arc. It comes after those that end where it begins.</source>
      <translation>جدول هر فعالیت را به صورت بردار با دو رویدادش می‌دهد. هر فعالیت پس از آن‌هایی می‌آید که در رویداد آغازش تمام می‌شوند.</translation>
    </message>
    <message>
      <source>The table has entries that the Markov chain cannot hold, so the project is on the real queues.</source>
      <translation>جدول مقدارهایی دارد که در زنجیرهٔ مارکوف نمی‌گنجند، پس پروژه روی صف‌های واقعی است.</translation>
    </message>
    <message>
      <source>The table has more rows or columns than a workbook holds. Export it as CSV.</source>
      <translation>ردیف‌ها یا ستون‌های جدول از گنجایش کارپوشه بیشتر است. خروجی CSV بگیرید.</translation>
    </message>
    <message>
      <source>The table has no durations, so they are counted from its dates, on the days from Monday to Friday.</source>
      <translation>جدول مدت ندارد، پس مدت‌ها از تاریخ‌هایش و در روزهای دوشنبه تا جمعه شمرده می‌شوند.</translation>
    </message>
    <message>
      <source>The table has no durations, so they are counted from its dates. Tasks start or end on weekends, so every day counts.</source>
      <translation>جدول مدت ندارد، پس مدت‌ها از تاریخ‌هایش شمرده می‌شوند. کارهایی در شنبه یا یکشنبه شروع یا تمام می‌شوند، پس همهٔ روزها شمرده می‌شوند.</translation>
    </message>
    <message>
      <source>The table has no ids, so the numbers in links count its activities from 1.</source>
      <translation>جدول شناسه ندارد، پس شماره‌های رابطه‌ها فعالیت‌ها را از ۱ می‌شمارند.</translation>
    </message>
    <message>
      <source>The table names no unit of time. The arrival rate and the deadline are in the unit of its durations.</source>
      <translation>جدول واحد زمان ندارد. نرخ ورود و مهلت به همان واحد مدت‌های آن است.</translation>
    </message>
    <message>
      <source>The team “%1” has no activities, but its cost still counts.</source>
      <translation>تیم «%1» فعالیتی ندارد، اما هزینه‌اش همچنان حساب می‌شود.</translation>
    </message>
    <message>
      <source>The team “%1” is overloaded, at %2% (%3)</source>
      <translation>تیم «%1» با بار %2٪ بیش از ظرفیت کار دارد (%3)</translation>
    </message>
    <message>
      <source>The team “%1” needs an id that no other team has.</source>
      <translation>تیم «%1» شناسه‌ای می‌خواهد که تیم دیگری نداشته باشد.</translation>
    </message>
    <message>
      <source>The time limit left these figures less precise than usual.</source>
      <translation>به سبب سقف زمان، دقت این ارقام کمتر از معمول است.</translation>
    </message>
    <message>
      <source>The workbook cannot be packed.</source>
      <translation>کارپوشه را نمی‌توان فشرده کرد.</translation>
    </message>
    <message>
      <source>The workbook has no sheet of states</source>
      <translation>کارپوشه برگهٔ حالت‌ها را ندارد</translation>
    </message>
    <message>
      <source>The workbook has too many cells. Save the activities on their own.</source>
      <translation>خانه‌های کارپوشه بیش از حد است. فعالیت‌ها را جداگانه ذخیره کنید.</translation>
    </message>
    <message>
      <source>The workbook is damaged or cut short: it cannot be unpacked.</source>
      <translation>کارپوشه خراب یا ناقص است و باز نمی‌شود.</translation>
    </message>
    <message>
      <source>The workbook is damaged: its part “%1” is missing.</source>
      <translation>کارپوشه خراب است: بخش «%1» آن نیست.</translation>
    </message>
    <message>
      <source>The workbook is damaged: the text of a cell is missing.</source>
      <translation>کارپوشه خراب است: متن یک خانه نیست.</translation>
    </message>
    <message>
      <source>The working day is taken as %1, from the earliest time of day to the latest.</source>
      <translation>روز کاری %1 گرفته می‌شود، از زودترین ساعت تا دیرترین.</translation>
    </message>
    <message>
      <source>The working hours must follow each other within one day. Write a night shift in two parts: 00:00-06:00, 22:00-24:00.</source>
      <translation>ساعت‌های کاری باید در یک روز پشت سر هم بیایند. شیفت شب را در دو بخش بنویسید: &#x2066;00:00-06:00, 22:00-24:00&#x2069;.</translation>
    </message>
    <message>
      <source>Their counts and rates are read from the file's table of resources.</source>
      <translation>تعداد و نرخ آن‌ها از جدول منابعِ پرونده خوانده می‌شود.</translation>
    </message>
    <message>
      <source>There are %1 of them. Export them on their own.</source>
      <translation>تعدادشان %1 است. از آن‌ها جداگانه خروجی بگیرید.</translation>
    </message>
    <message>
      <source>This is not a DynPERT project, which is JSON and starts with “{”.</source>
      <translation>این پروژهٔ DynPERT نیست؛ پروژه JSON است و با «&#x2066;{&#x2069;» آغاز می‌شود.</translation>
    </message>
    <message>
      <source>This is not a DynPERT project: its “format” is not “dynpert”.</source>
      <translation>این پروژهٔ DynPERT نیست: «format» آن «dynpert» نیست.</translation>
    </message>
    <message>
      <source>This link is part of a cycle. Delete one of the cycle's links first.</source>
      <translation>این رابطه بخشی از یک حلقه است. نخست یکی از رابطه‌های حلقه را حذف کنید.</translation>
    </message>
    <message>
      <source>This project is on the Markov chain, whose figures may be far off. It leaves out: %1.</source>
      <translation>این پروژه با زنجیرهٔ مارکوف برنامه‌ریزی می‌شود که عددهایش ممکن است بسیار دور باشند. زنجیره این‌ها را نادیده می‌گیرد: %1.</translation>
    </message>
    <message>
      <source>This project is on the chain. To use all its entries, give --model queues.</source>
      <translation>این پروژه با زنجیره برنامه‌ریزی می‌شود. برای به‌کار بردن همهٔ مقدارهایش &#x2066;--model queues&#x2069; را بدهید.</translation>
    </message>
    <message>
      <source>This project is on the chain. To use each activity's cv, give --model queues.</source>
      <translation>این پروژه با زنجیره حساب می‌شود. برای به کار بردن cv هر فعالیت، &#x2066;--model queues&#x2069; را بدهید.</translation>
    </message>
    <message>
      <source>This would close a cycle: “%1” already comes before “%2”.</source>
      <translation>این کار حلقه می‌سازد: «%1» از پیش قبل از «%2» است.</translation>
    </message>
    <message>
      <source>Three estimates give the mean (a + 4m + b)/6, and the spread (b − a)/6 for the simulation.</source>
      <translation>از سه برآورد، میانگین &#x2066;(a + 4m + b)/6&#x2069; و برای شبیه‌سازی پراکندگی &#x2066;(b − a)/6&#x2069; به دست می‌آید.</translation>
    </message>
    <message>
      <source>Times are in days, as are durations that name no unit.</source>
      <translation>زمان‌ها، از جمله مدت‌هایی که واحد ندارند، بر حسب روز است.</translation>
    </message>
    <message>
      <source>Times are in hours, as are durations that name no unit.</source>
      <translation>زمان‌ها، از جمله مدت‌هایی که واحد ندارند، بر حسب ساعت است.</translation>
    </message>
    <message>
      <source>Times are in minutes, as are durations that name no unit.</source>
      <translation>زمان‌ها، از جمله مدت‌هایی که واحد ندارند، بر حسب دقیقه است.</translation>
    </message>
    <message>
      <source>Times are in months, as are durations that name no unit.</source>
      <translation>زمان‌ها، از جمله مدت‌هایی که واحد ندارند، بر حسب ماه است.</translation>
    </message>
    <message>
      <source>Times are in weeks, as are durations that name no unit.</source>
      <translation>زمان‌ها، از جمله مدت‌هایی که واحد ندارند، بر حسب هفته است.</translation>
    </message>
    <message>
      <source>Times are in years, as are durations that name no unit.</source>
      <translation>زمان‌ها، از جمله مدت‌هایی که واحد ندارند، بر حسب سال است.</translation>
    </message>
    <message>
      <source>Times are in “%1”, as the table writes them.</source>
      <translation>زمان‌ها به «%1» هستند، همان‌گونه که جدول نوشته است.</translation>
    </message>
    <message>
      <source>Two activities have the id “%1”. Give each its own.</source>
      <translation>دو فعالیت شناسهٔ «%1» دارند. به هر یک شناسهٔ جدا بدهید.</translation>
    </message>
    <message>
      <source>Two tasks have the id “%1”.</source>
      <translation>دو کار شناسهٔ «%1» دارند.</translation>
    </message>
    <message>
      <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
      <translation>کارپوشه پس از باز شدن از حد %1 مگابایت بزرگ‌تر است.</translation>
    </message>
    <message>
      <source>Use %1 %2</source>
      <translation>به‌کار بردن %1 %2</translation>
    </message>
    <message>
      <source>Use them for “%1”</source>
      <translation>به‌کار بردن برای «%1»</translation>
    </message>
    <message>
      <source>Use “%1”</source>
      <translation>به کار بردن «%1»</translation>
    </message>
    <message>
      <source>Waits, chances, rework and kinds are left out.</source>
      <translation>وقفه‌ها، احتمال‌ها، دوباره‌کاری و نوع‌ها کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>Where a row has a duration and three estimates, the duration is the mean, and the estimates give the spread for the simulation.</source>
      <translation>اگر ردیفی هم مدت و هم سه برآورد داشته باشد، مدت میانگین است و برآوردها پراکندگی را برای شبیه‌سازی می‌دهند.</translation>
    </message>
    <message>
      <source>Where the file has no rate, a server costs 1.</source>
      <translation>هرجا پرونده نرخی ندارد، هزینهٔ هر خدمت‌دهنده ۱ است.</translation>
    </message>
    <message>
      <source>With --model queues the project would keep %1.</source>
      <translation>با &#x2066;--model queues&#x2069; پروژه این‌ها را نگه می‌داشت: %1.</translation>
    </message>
    <message>
      <source>With --model queues, fixed durations get a cv of %1, or that of --cv.</source>
      <translation>با &#x2066;--model queues&#x2069; مدت‌های ثابت ضریب تغییرات %1 یا مقدار &#x2066;--cv&#x2069; را می‌گیرند.</translation>
    </message>
    <message>
      <source>With all the file's links, lags and leads it would take %1.</source>
      <translation>با همهٔ رابطه‌ها، تأخیرها و تعجیل‌های پرونده %1 طول می‌کشید.</translation>
    </message>
    <message>
      <source>With its rework, “%1” is done %2 times in a project, on average, and the limit is 100. Lower the chance of rework.</source>
      <translation>با دوباره‌کاری، «%1» به‌طور میانگین %2 بار در هر پروژه انجام می‌شود و حد آن ۱۰۰ است. احتمال دوباره‌کاری را کم کنید.</translation>
    </message>
    <message>
      <source>a backslash in a text must be written twice.</source>
      <translation>بک‌اسلش در متن باید دو بار نوشته شود.</translation>
    </message>
    <message>
      <source>a bracket is closed that was not opened.</source>
      <translation>پرانتزی بسته شده که باز نشده بود.</translation>
    </message>
    <message>
      <source>a bracket is not closed. Add “)”.</source>
      <translation>پرانتزی بسته نشده است. «&#x2066;)&#x2069;» را بیفزایید.</translation>
    </message>
    <message>
      <source>a cell begins with a quotation mark, and does not end with one.</source>
      <translation>خانه‌ای با علامت نقل‌قول آغاز می‌شود ولی با آن تمام نمی‌شود.</translation>
    </message>
    <message>
      <source>a character is damaged, or in another encoding than the rest. Type it again, and save the file as UTF-8.</source>
      <translation>نویسه‌ای خراب است یا کدگذاری‌اش با بقیه فرق دارد. آن را دوباره بنویسید و پرونده را با UTF-8 ذخیره کنید.</translation>
    </message>
    <message>
      <source>a comma only separates the values of min and max. Write decimals with a point, as in 1.5.</source>
      <translation>ویرگول فقط مقدارهای min و max را جدا می‌کند. اعشار را با نقطه بنویسید، مانند 1.5.</translation>
    </message>
    <message>
      <source>a formula has no “=”. Enter only the value, such as 2*x + 1.</source>
      <translation>فرمول «=» ندارد. فقط مقدار را وارد کنید، مانند &#x2066;2*x + 1&#x2069;.</translation>
    </message>
    <message>
      <source>a link has the unknown type %1.</source>
      <translation>رابطه‌ای نوع ناشناختهٔ %1 دارد.</translation>
    </message>
    <message>
      <source>a number or x is missing before “%1”.</source>
      <translation>پیش از «%1» عدد یا x جا افتاده است.</translation>
    </message>
    <message>
      <source>a product with no “*” after “%1” can be read in two ways. Add brackets or “*”.</source>
      <translation>ضرب بدون «*» پس از «%1» را دو جور می‌توان خواند. پرانتز یا «*» بیفزایید.</translation>
    </message>
    <message>
      <source>a row of the table %1 is broken.</source>
      <translation>ردیفی از جدول %1 خراب است.</translation>
    </message>
    <message>
      <source>a task has no UID.</source>
      <translation>کاری UID ندارد.</translation>
    </message>
    <message>
      <source>a task has no id.</source>
      <translation>کاری شناسه ندارد.</translation>
    </message>
    <message>
      <source>a value has two signs. Remove one.</source>
      <translation>مقداری دو علامت دارد. یکی را حذف کنید.</translation>
    </message>
    <message>
      <source>an earlier activity has the id “%1” too. Give each its own.</source>
      <translation>فعالیت دیگری پیش‌تر شناسهٔ «%1» را دارد. به هر یک شناسهٔ جدا بدهید.</translation>
    </message>
    <message>
      <source>an earlier kind has the id “%1” too. Give each its own.</source>
      <translation>نوعی پیش‌تر هم شناسهٔ «%1» دارد. به هر یک شناسه‌ای جدا بدهید.</translation>
    </message>
    <message>
      <source>an earlier team has the id “%1” too. Give each its own.</source>
      <translation>تیمی پیش‌تر هم شناسهٔ «%1» دارد. به هر یک شناسه‌ای جدا بدهید.</translation>
    </message>
    <message>
      <source>an operator such as “*” is missing before “%1”.</source>
      <translation>پیش از «%1» عملگری مانند «*» جا افتاده است.</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>و %1 مورد دیگر</translation>
    </message>
    <message>
      <source>column “%1”</source>
      <translation>ستون «%1»</translation>
    </message>
    <message>
      <source>crew</source>
      <translation>اکیپ</translation>
    </message>
    <message>
      <source>crews</source>
      <translation>اکیپ</translation>
    </message>
    <message>
      <source>day</source>
      <translation>روز</translation>
    </message>
    <message>
      <source>days</source>
      <translation>روز</translation>
    </message>
    <message>
      <source>elements are nested more than %1 deep.</source>
      <translation>عنصرها بیش از %1 سطح تودرتو هستند.</translation>
    </message>
    <message>
      <source>hour</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <source>how a team's activities compete</source>
      <translation>رقابت فعالیت‌های یک تیم</translation>
    </message>
    <message>
      <source>it cannot be read at “%1”.</source>
      <translation>در «%1» خوانده نمی‌شود.</translation>
    </message>
    <message>
      <source>it ends before it starts.</source>
      <translation>پیش از شروعش تمام می‌شود.</translation>
    </message>
    <message>
      <source>it ends where a number or x should follow.</source>
      <translation>جایی تمام می‌شود که باید عدد یا x بیاید.</translation>
    </message>
    <message>
      <source>it has %1 cells, and the header has %2. Put a cell that holds “%3” in quotation marks.</source>
      <translation>%1 خانه دارد و سرستون %2 خانه. خانه‌ای را که «%3» دارد میان علامت نقل‌قول بگذارید.</translation>
    </message>
    <message>
      <source>it has %1 characters, and the limit is %2.</source>
      <translation>%1 نویسه دارد و حد مجاز %2 است.</translation>
    </message>
    <message>
      <source>it has %1 servers. Enter a whole number from 1 to 100,000.</source>
      <translation>%1 خدمت‌دهنده دارد. عدد صحیحی از ۱ تا ۱۰۰٬۰۰۰ وارد کنید.</translation>
    </message>
    <message>
      <source>it has no duration. Enter one, or 0 for a milestone.</source>
      <translation>مدت ندارد. مدت را وارد کنید، یا ۰ برای نقطهٔ عطف.</translation>
    </message>
    <message>
      <source>it has no id. Give it one.</source>
      <translation>شناسه ندارد. به آن شناسه بدهید.</translation>
    </message>
    <message>
      <source>it has no name. Give it one or, if it is a total, remove it.</source>
      <translation>نام ندارد. به آن نام بدهید یا اگر جمع کل است حذفش کنید.</translation>
    </message>
    <message>
      <source>it is a summary task with links, but nothing shows which rows it holds. Indent them, or add a column “Outline level”.</source>
      <translation>کار خلاصه‌ای است که رابطه دارد، اما معلوم نیست کدام سطرها را در بر می‌گیرد. آن‌ها را تورفته کنید یا ستون «سطح ساختار» را بیفزایید.</translation>
    </message>
    <message>
      <source>it is empty. Enter a number, or a formula in x.</source>
      <translation>خالی است. یک عدد یا فرمولی بر حسب x وارد کنید.</translation>
    </message>
    <message>
      <source>it must be an object in { }.</source>
      <translation>باید شیئی در { } باشد.</translation>
    </message>
    <message>
      <source>it needs %1 %3, or a shorter mean time, at an arrival rate of %2.</source>
      <translation>با نرخ ورود %2، به %1 %3 یا میانگین زمان کوتاه‌تری نیاز دارد.</translation>
    </message>
    <message>
      <source>it needs all three of the optimistic, most likely and pessimistic times.</source>
      <translation>هر سه زمان خوش‌بینانه، محتمل و بدبینانه لازم است.</translation>
    </message>
    <message>
      <source>it needs an allocation of at least %1 at an arrival rate of %2.</source>
      <translation>با نرخ ورود %2 تخصیصی دست‌کم برابر %1 لازم دارد.</translation>
    </message>
    <message>
      <source>it needs at least %1 %4 at an arrival rate of %2.</source>
      <translation>با نرخ ورود %2، دست‌کم به %1 %4 نیاز دارد.</translation>
    </message>
    <message>
      <source>it needs at least %1 %4 to keep the stability margin ε = %3 at an arrival rate of %2.</source>
      <translation>با نرخ ورود %2، برای حفظ حاشیهٔ پایداری &#x2066;ε = %3&#x2069; دست‌کم به %1 %4 نیاز دارد.</translation>
    </message>
    <message>
      <source>it needs the two events that it leads from and to, as in 1-2.</source>
      <translation>دو رویداد آغاز و پایانش لازم است، مانند &#x2066;1-2&#x2069;.</translation>
    </message>
    <message>
      <source>its %1 is %2 against 0</source>
      <translation>%1 آن %2 است در برابر ۰</translation>
    </message>
    <message>
      <source>its %1 is %2% longer</source>
      <translation>%1 آن %2٪ طولانی‌تر است</translation>
    </message>
    <message>
      <source>its %1 is %2% shorter</source>
      <translation>%1 آن %2٪ کوتاه‌تر است</translation>
    </message>
    <message>
      <source>its %1 is within 1%</source>
      <translation>%1 آن کمتر از ۱٪ فرق دارد</translation>
    </message>
    <message>
      <source>its age is %1. It must be 0 or more.</source>
      <translation>سن آن %1 است. باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>its minimum is above its maximum.</source>
      <translation>کمینهٔ آن از بیشینه‌اش بیشتر است.</translation>
    </message>
    <message>
      <source>its servers and its allocation differ. Use one of the two columns.</source>
      <translation>تعداد خدمت‌دهنده و تخصیص آن فرق دارند. فقط یکی از دو ستون را به کار ببرید.</translation>
    </message>
    <message>
      <source>its unit is “%1”, which is no unit of time such as h, days or weeks.</source>
      <translation>واحدش «%1» است که واحد زمانی مانند ساعت، روز یا هفته نیست.</translation>
    </message>
    <message>
      <source>job %1 does not list as many successors as it says.</source>
      <translation>کار %1 به تعدادی که می‌گوید پس‌نیاز فهرست نکرده است.</translation>
    </message>
    <message>
      <source>job %1 has more or fewer numbers than job 1.</source>
      <translation>تعداد عددهای کار %1 با کار ۱ فرق دارد.</translation>
    </message>
    <message>
      <source>job %1 has the successor %2, but the jobs are 1 to %3.</source>
      <translation>کار %1 پس‌نیاز %2 را دارد، اما کارها از ۱ تا %3 هستند.</translation>
    </message>
    <message>
      <source>job %1 stands where job %2 should.</source>
      <translation>کار %1 به جای کار %2 آمده است.</translation>
    </message>
    <message>
      <source>links are given by number, but the table has no ids, and its empty rows or headings may or may not count. Add a column “ID”.</source>
      <translation>رابطه‌ها با شماره آمده‌اند، اما جدول شناسه ندارد و معلوم نیست ردیف‌های خالی و عنوان‌ها شمرده می‌شوند یا نه. ستون «ID» را بیفزایید.</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>دستگاه</translation>
    </message>
    <message>
      <source>machines</source>
      <translation>دستگاه</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>میانگین</translation>
    </message>
    <message>
      <source>minute</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <source>month</source>
      <translation>ماه</translation>
    </message>
    <message>
      <source>months</source>
      <translation>ماه</translation>
    </message>
    <message>
      <source>no activity has the id or name “%1”.</source>
      <translation>هیچ فعالیتی شناسه یا نام «%1» ندارد.</translation>
    </message>
    <message>
      <source>no activity has the id or name “%1”. Did you mean “%2”?</source>
      <translation>هیچ فعالیتی شناسه یا نام «%1» ندارد. منظورتان «%2» بود؟</translation>
    </message>
    <message>
      <source>no activity has the id “%1”. Correct it, or remove it.</source>
      <translation>هیچ فعالیتی شناسهٔ «%1» را ندارد. آن را اصلاح یا حذف کنید.</translation>
    </message>
    <message>
      <source>no activity has the id “%1”. If a spreadsheet made a number of a list, separate the ids with “;”.</source>
      <translation>هیچ فعالیتی شناسهٔ «%1» ندارد. اگر صفحه‌گسترده فهرست را به عدد تبدیل کرده، شناسه‌ها را با «;» جدا کنید.</translation>
    </message>
    <message>
      <source>no activity has the id “%1”. The one of that name has the id “%2”.</source>
      <translation>هیچ فعالیتی شناسهٔ «%1» را ندارد. فعالیتِ هم‌نام با آن شناسهٔ «%2» را دارد.</translation>
    </message>
    <message>
      <source>no allocation keeps %1 along with the other constraints. The closest found has %2. Loosen the limit, or give the goal a weight.</source>
      <translation>هیچ تخصیصی %1 را همراه با محدودیت‌های دیگر رعایت نمی‌کند. نزدیک‌ترین مقدار یافته‌شده %2 است. حد را آسان‌تر کنید یا به آرمان وزن بدهید.</translation>
    </message>
    <message>
      <source>no allocation was found that keeps %1 along with the other constraints. The closest has %2. Loosen the limit, or give the goal a weight.</source>
      <translation>تخصیصی پیدا نشد که %1 را همراه با محدودیت‌های دیگر رعایت کند. نزدیک‌ترین مقدار %2 است. حد را آسان‌تر کنید یا به آرمان وزن بدهید.</translation>
    </message>
    <message>
      <source>no allocation was found that surely keeps %1. The closest has %2 ± %3. Loosen the limit a little, or give the goal a weight.</source>
      <translation>تخصیصی پیدا نشد که %1 را با اطمینان رعایت کند. نزدیک‌ترین مقدار &#x2066;%2 ± %3&#x2069; است. حد را کمی آسان‌تر کنید یا به آرمان وزن بدهید.</translation>
    </message>
    <message>
      <source>no column holds the activities, and its title names none. Say which column holds them, or use titles such as “Repair start”.</source>
      <translation>هیچ ستونی فعالیت‌ها را ندارد، و عنوان آن هم فعالیتی را نام نمی‌برد. بگویید کدام ستون آن‌ها را دارد، یا عنوان‌هایی مانند «تعمیر شروع» به کار ببرید.</translation>
    </message>
    <message>
      <source>no column holds the durations. Name one “Duration”, or say which it is.</source>
      <translation>هیچ ستونی مدت‌ها را ندارد. نام یکی را «مدت» بگذارید یا آن را مشخص کنید.</translation>
    </message>
    <message>
      <source>no comma may follow the last entry. Remove it.</source>
      <translation>پس از آخرین مورد نباید ویرگول بیاید. آن را حذف کنید.</translation>
    </message>
    <message>
      <source>no kind has the id “%1”. Add it, or choose another.</source>
      <translation>هیچ نوعی شناسهٔ «%1» را ندارد. آن را بیفزایید یا نوع دیگری برگزینید.</translation>
    </message>
    <message>
      <source>people</source>
      <translation>نفر</translation>
    </message>
    <message>
      <source>period</source>
      <translation>دوره</translation>
    </message>
    <message>
      <source>periods</source>
      <translation>دوره</translation>
    </message>
    <message>
      <source>person</source>
      <translation>نفر</translation>
    </message>
    <message>
      <source>server</source>
      <translation>خدمت‌دهنده</translation>
    </message>
    <message>
      <source>servers</source>
      <translation>خدمت‌دهنده</translation>
    </message>
    <message>
      <source>servers can be unlimited only where durations are formulas in x. Enter a count, or leave the cell empty.</source>
      <translation>خدمت‌دهنده فقط وقتی نامحدود می‌شود که مدت‌ها فرمولی بر حسب x باشند. تعداد را وارد کنید یا خانه را خالی بگذارید.</translation>
    </message>
    <message>
      <source>the JSON is broken here or just before. Look for a missing or extra comma, quote or bracket, a decimal comma, or a comment.</source>
      <translation>متن JSON اینجا یا کمی پیش‌تر خراب است. دنبال ویرگول، علامت نقل‌قول یا قلاب کم یا زیاد، ممیز ویرگولی یا توضیح بگردید.</translation>
    </message>
    <message>
      <source>the XML is broken. %1</source>
      <translation>متن XML خراب است. %1</translation>
    </message>
    <message>
      <source>the XML stops before its end. The file is cut short.</source>
      <translation>متن XML پیش از پایانش قطع می‌شود. پرونده ناقص است.</translation>
    </message>
    <message>
      <source>the activity is linked to itself.</source>
      <translation>فعالیت به خودش وصل است.</translation>
    </message>
    <message>
      <source>the activity is missing.</source>
      <translation>فعالیت نیامده است.</translation>
    </message>
    <message>
      <source>the brackets are nested too deeply.</source>
      <translation>قلاب‌ها بیش از حد تودرتو هستند.</translation>
    </message>
    <message>
      <source>the cap</source>
      <translation>سقف</translation>
    </message>
    <message>
      <source>the cell has no value, only “%1”. Mend it, and save the workbook again.</source>
      <translation>خانه مقدار ندارد و فقط «%1» در آن است. آن را اصلاح کنید و کارپوشه را دوباره ذخیره کنید.</translation>
    </message>
    <message>
      <source>the cell holds a date or a time of day. Spreadsheets make one of “1/5” or “1-2”: format the cell as text, and type it again.</source>
      <translation>خانه تاریخ یا ساعت دارد. صفحه‌گسترده «&#x2066;1/5&#x2069;» یا «&#x2066;1-2&#x2069;» را تاریخ می‌کند: قالب خانه را متن کنید و دوباره بنویسید.</translation>
    </message>
    <message>
      <source>the cv of the arrivals</source>
      <translation>ضریب تغییرات ورودها</translation>
    </message>
    <message>
      <source>the duration “%1” is not written like PT8H0M0S or P2D.</source>
      <translation>مدت «%1» مانند PT8H0M0S یا P2D نوشته نشده است.</translation>
    </message>
    <message>
      <source>the file ends too early. It may have been cut off.</source>
      <translation>پرونده زود تمام می‌شود. شاید ناقص باشد.</translation>
    </message>
    <message>
      <source>the file stops before its last activity. It is cut short.</source>
      <translation>پرونده پیش از آخرین فعالیتش تمام می‌شود و ناقص است.</translation>
    </message>
    <message>
      <source>the id “%1” is that of row %2 too. Give each its own.</source>
      <translation>شناسهٔ «%1» در ردیف %2 هم آمده است. به هر یک شناسهٔ جدا بدهید.</translation>
    </message>
    <message>
      <source>the key “%1” is given twice. Remove one.</source>
      <translation>کلید «%1» دو بار آمده است. یکی را حذف کنید.</translation>
    </message>
    <message>
      <source>the key “%1” is unknown, and is kept but not used. Did you mean “%2”?</source>
      <translation>کلید «%1» ناشناخته است؛ نگه داشته می‌شود ولی به کار نمی‌رود. منظورتان «%2» بود؟</translation>
    </message>
    <message>
      <source>the key “%1” is unknown, and is kept but not used. The known ones are: %2.</source>
      <translation>کلید «%1» ناشناخته است؛ نگه داشته می‌شود ولی به کار نمی‌رود. کلیدهای شناخته: %2.</translation>
    </message>
    <message>
      <source>the kind “%1” is there twice. Join its entries.</source>
      <translation>نوع «%1» دو بار آمده است. مقدارهایش را یکی کنید.</translation>
    </message>
    <message>
      <source>the kinds</source>
      <translation>نوع‌ها</translation>
    </message>
    <message>
      <source>the lags as waits</source>
      <translation>تأخیرها به صورت وقفه</translation>
    </message>
    <message>
      <source>the line outside keeps growing. Raise the cap to %1 or more, or add %2.</source>
      <translation>صف بیرون پیوسته بلندتر می‌شود. سقف را به %1 یا بیشتر برسانید یا %2 بیفزایید.</translation>
    </message>
    <message>
      <source>the line outside keeps growing. Remove the cap, or add %2.</source>
      <translation>صف بیرون پیوسته بلندتر می‌شود. سقف را بردارید یا %2 بیفزایید.</translation>
    </message>
    <message>
      <source>the optimistic, most likely and pessimistic times are %1, %2 and %3. Put them in rising order.</source>
      <translation>زمان‌های خوش‌بینانه، محتمل و بدبینانه %1، %2 و %3 هستند. آن‌ها را صعودی مرتب کنید.</translation>
    </message>
    <message>
      <source>the outline level “%1” is not a number from 0 to 1,000.</source>
      <translation>سطح «%1» عددی از ۰ تا ۱٬۰۰۰ نیست.</translation>
    </message>
    <message>
      <source>the progress as a project under way</source>
      <translation>پیشرفت به صورت پروژهٔ در جریان</translation>
    </message>
    <message>
      <source>the project is missing.</source>
      <translation>پروژه نیامده است.</translation>
    </message>
    <message>
      <source>the queues take longer to fill than can be simulated, so the real times may be longer than the simulated ones.</source>
      <translation>پر شدن صف‌ها بیش از توان شبیه‌سازی طول می‌کشد، پس زمان‌های واقعی ممکن است از زمان‌های شبیه‌سازی بلندتر باشد.</translation>
    </message>
    <message>
      <source>the resources as teams</source>
      <translation>منابع به صورت تیم</translation>
    </message>
    <message>
      <source>the rule</source>
      <translation>قاعده</translation>
    </message>
    <message>
      <source>the simulation ended short of ±%1%, at ±%2% on the mean and ±%3 points on time.</source>
      <translation>شبیه‌سازی پیش از رسیدن به ±%1٪ پایان یافت، با ±%2٪ برای میانگین و ±%3 واحد درصد برای تکمیل به‌موقع.</translation>
    </message>
    <message>
      <source>the skipping of activities</source>
      <translation>گذشتن از فعالیت‌ها</translation>
    </message>
    <message>
      <source>the text is not Unicode, and its code page cannot be told. Save the file as UTF-8.</source>
      <translation>متن یونیکد نیست و کدگذاری‌اش معلوم نمی‌شود. پرونده را با UTF-8 ذخیره کنید.</translation>
    </message>
    <message>
      <source>the time in rework</source>
      <translation>زمان دوباره‌کاری</translation>
    </message>
    <message>
      <source>the time ran out before an allocation was found that surely keeps %1. The closest has %2. Allow more time, loosen the limit, or give the goal a weight.</source>
      <translation>پیش از یافتن تخصیصی که %1 را با اطمینان رعایت کند، زمان تمام شد. نزدیک‌ترین مقدار %2 است. زمان بیشتری بدهید، حد را آسان‌تر کنید یا به آرمان وزن بدهید.</translation>
    </message>
    <message>
      <source>the time spent on “%1” must be 0 or more.</source>
      <translation>زمان صرف‌شده برای «%1» باید ۰ یا بیشتر باشد.</translation>
    </message>
    <message>
      <source>the title must be like “For kind light: mean time”, and end in mean time, cv or chance.</source>
      <translation>عنوان باید مانند «&#x2066;For kind light: mean time&#x2069;» باشد و به mean time، cv یا chance ختم شود.</translation>
    </message>
    <message>
      <source>the waits, chances, rework and kinds</source>
      <translation>وقفه‌ها، احتمال‌ها، دوباره‌کاری و نوع‌ها</translation>
    </message>
    <message>
      <source>there are %1 activities, and the limit is 10,000.</source>
      <translation>%1 فعالیت هست و حد مجاز ۱۰٬۰۰۰ است.</translation>
    </message>
    <message>
      <source>there are %1 kinds, and the limit is 20.</source>
      <translation>%1 نوع هست و حد آن ۲۰ است.</translation>
    </message>
    <message>
      <source>there are %1 teams, and the limit is 1,000.</source>
      <translation>%1 تیم هست و حد آن ۱٬۰۰۰ است.</translation>
    </message>
    <message>
      <source>there is more than the %1 jobs that the file announces.</source>
      <translation>پرونده بیش از %1 کاری که اعلام کرده داده دارد.</translation>
    </message>
    <message>
      <source>there is no such day. Check the order of day and month.</source>
      <translation>چنین روزی وجود ندارد. ترتیب روز و ماه را بررسی کنید.</translation>
    </message>
    <message>
      <source>this is not a JSON value. Text and formulas need straight double quotes, and numbers a decimal point.</source>
      <translation>این مقدار JSON نیست. متن و فرمول علامت نقل‌قول دوتایی ساده می‌خواهند و ممیز عددها باید نقطه باشد.</translation>
    </message>
    <message>
      <source>week</source>
      <translation>هفته</translation>
    </message>
    <message>
      <source>weeks</source>
      <translation>هفته</translation>
    </message>
    <message>
      <source>year</source>
      <translation>سال</translation>
    </message>
    <message>
      <source>years</source>
      <translation>سال</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>«%1»</translation>
    </message>
    <message>
      <source>“%1” %2%</source>
      <translation>«%1» %2٪</translation>
    </message>
    <message>
      <source>“%1” can be minutes or months. Write “min” or “mo”.</source>
      <translation>«%1» می‌تواند دقیقه یا ماه باشد. «min» یا «mo» بنویسید.</translation>
    </message>
    <message>
      <source>“%1” can be read with a decimal mark or as thousands. Choose the table's decimal mark.</source>
      <translation>«%1» را می‌توان با ممیز یا با جداکنندهٔ هزارگان خواند. ممیز جدول را انتخاب کنید.</translation>
    </message>
    <message>
      <source>“%1” can mean several activities. Use an id.</source>
      <translation>«%1» به چند فعالیت می‌خورد. شناسه را به کار ببرید.</translation>
    </message>
    <message>
      <source>“%1” cannot be read: %2.</source>
      <translation>«%1» را نمی‌توان خواند: %2.</translation>
    </message>
    <message>
      <source>“%1” cannot be used. The operators are + - * / ^ and brackets.</source>
      <translation>«%1» مجاز نیست. عملگرها &#x2066;+ - * / ^&#x2069; و پرانتز هستند.</translation>
    </message>
    <message>
      <source>“%1” cannot be written: %2.</source>
      <translation>«%1» را نمی‌توان نوشت: %2.</translation>
    </message>
    <message>
      <source>“%1” comes after “%2”, but no activity has that id. Add it, or remove the link.</source>
      <translation>«%1» پس از «%2» می‌آید، اما هیچ فعالیتی این شناسه را ندارد. آن را بیفزایید یا رابطه را حذف کنید.</translation>
    </message>
    <message>
      <source>“%1” comes after “%2”, but no activity has that id. Did you mean “%3”?</source>
      <translation>«%1» پس از «%2» می‌آید، اما هیچ فعالیتی این شناسه را ندارد. منظورتان «%3» بود؟</translation>
    </message>
    <message>
      <source>“%1” could keep up with less than %2, but the stability margin ε = %3 rules that out. Lower ε to allow it.</source>
      <translation>«%1» با کمتر از %2 هم به کارها می‌رسد، اما حاشیهٔ پایداری ε = %3 آن را رد می‌کند. برای مجاز شدن آن، ε را کم کنید.</translation>
    </message>
    <message>
      <source>“%1” counts only in a file whose “version” is 2.</source>
      <translation>«%1» تنها در پرونده‌ای اثر دارد که «version» آن 2 باشد.</translation>
    </message>
    <message>
      <source>“%1” has %2 servers. Enter a whole number from 1 to 100,000, or “unlimited”.</source>
      <translation>«%1» دارای %2 خدمت‌دهنده است. عدد صحیحی از ۱ تا ۱۰۰٬۰۰۰ یا «unlimited» وارد کنید.</translation>
    </message>
    <message>
      <source>“%1” has %2 servers. Enter a whole number from 1 to 100,000.</source>
      <translation>«%1» دارای %2 خدمت‌دهنده است. عدد صحیحی از ۱ تا ۱۰۰٬۰۰۰ وارد کنید.</translation>
    </message>
    <message>
      <source>“%1” has a load of %2, below the least load of %3 that the optimiser keeps.</source>
      <translation>بار «%1» برابر %2 است، کمتر از حداقل بار %3 که بهینه‌ساز رعایت می‌کند.</translation>
    </message>
    <message>
      <source>“%1” has a server count for the speed mode, which is not used: here the allocation is the number of servers.</source>
      <translation>«%1» تعداد خدمت‌دهنده‌ای برای شیوهٔ سرعت دارد که به کار نمی‌رود: اینجا تخصیص همان تعداد خدمت‌دهنده است.</translation>
    </message>
    <message>
      <source>“%1” has a spare rate of %2, less than the margin ε = %3 that the optimiser keeps.</source>
      <translation>نرخ مازاد «%1» برابر %2 است، کمتر از حاشیهٔ ε برابر %3 که بهینه‌ساز رعایت می‌کند.</translation>
    </message>
    <message>
      <source>“%1” has an allocation of %2, above its maximum of %3.</source>
      <translation>تخصیص «%1» برابر %2 و بیشتر از بیشینهٔ %3 است.</translation>
    </message>
    <message>
      <source>“%1” has an allocation of %2, below its minimum of %3.</source>
      <translation>تخصیص «%1» برابر %2 و کمتر از کمینهٔ %3 است.</translation>
    </message>
    <message>
      <source>“%1” has entries for the kind “%2”, but no kind has that id. Add it to the kinds, or remove the entries.</source>
      <translation>«%1» مقدارهایی برای نوع «%2» دارد، اما هیچ نوعی این شناسه را ندارد. آن را به نوع‌ها بیفزایید یا مقدارها را حذف کنید.</translation>
    </message>
    <message>
      <source>“%1” has entries for the kind “%2”, but no kind has that id. Did you mean “%3”?</source>
      <translation>«%1» مقدارهایی برای نوع «%2» دارد، اما هیچ نوعی این شناسه را ندارد. منظورتان «%3» بود؟</translation>
    </message>
    <message>
      <source>“%1” has no servers of its own, so its allocation is not used.</source>
      <translation>«%1» خدمت‌دهنده‌ای از خود ندارد، پس تخصیص آن به کار نمی‌رود.</translation>
    </message>
    <message>
      <source>“%1” has no unit, while other durations have. Add one, or choose the table's unit.</source>
      <translation>«%1» واحد ندارد، ولی مدت‌های دیگر دارند. واحد بیفزایید یا واحد جدول را انتخاب کنید.</translation>
    </message>
    <message>
      <source>“%1” holds events</source>
      <translation>«%1» رویدادها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds predecessors</source>
      <translation>«%1» پیش‌نیازها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds successors</source>
      <translation>«%1» پس‌نیازها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the durations</source>
      <translation>«%1» مدت‌ها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the end dates</source>
      <translation>«%1» تاریخ‌های پایان را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the ids</source>
      <translation>«%1» شناسه‌ها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the most likely times</source>
      <translation>«%1» محتمل‌ترین زمان‌ها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the names</source>
      <translation>«%1» نام‌ها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the optimistic times</source>
      <translation>«%1» زمان‌های خوش‌بینانه را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the outline</source>
      <translation>«%1» ساختار را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the pessimistic times</source>
      <translation>«%1» زمان‌های بدبینانه را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the start dates</source>
      <translation>«%1» تاریخ‌های شروع را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the types of the links</source>
      <translation>«%1» نوع رابطه‌ها را دارد</translation>
    </message>
    <message>
      <source>“%1” holds the units of time</source>
      <translation>«%1» واحدهای زمان را دارد</translation>
    </message>
    <message>
      <source>“%1” in row %2 has the day first, and “%3” in row %4 the month. Write all its dates one way.</source>
      <translation>«%1» در ردیف %2 با روز آغاز می‌شود، و «%3» در ردیف %4 با ماه. همهٔ تاریخ‌ها را یکسان بنویسید.</translation>
    </message>
    <message>
      <source>“%1” in row %2 may have the day or the month first, and no other date tells which. Choose the order of the dates.</source>
      <translation>«%1» در ردیف %2 می‌تواند با روز یا با ماه آغاز شود، و هیچ تاریخ دیگری آن را روشن نمی‌کند. ترتیب تاریخ‌ها را برگزینید.</translation>
    </message>
    <message>
      <source>“%1” is a folder, not a file.</source>
      <translation>«%1» پوشه است، نه پرونده.</translation>
    </message>
    <message>
      <source>“%1” is a wait, which needs nobody, but it has the team “%2”. Remove one of the two.</source>
      <translation>«%1» وقفه است و به کسی نیاز ندارد، اما تیم «%2» را دارد. یکی از این دو را بردارید.</translation>
    </message>
    <message>
      <source>“%1” is already linked to “%2”.</source>
      <translation>«%1» از پیش به «%2» وصل است.</translation>
    </message>
    <message>
      <source>“%1” is below 0.</source>
      <translation>«%1» کمتر از ۰ است.</translation>
    </message>
    <message>
      <source>“%1” is both done and in hand. Choose one.</source>
      <translation>«%1» هم انجام‌شده است و هم در دست انجام. یکی را برگزینید.</translation>
    </message>
    <message>
      <source>“%1” is done by the team “%2”, but no team has that id. Add it to the teams.</source>
      <translation>«%1» را تیم «%2» انجام می‌دهد، اما هیچ تیمی این شناسه را ندارد. آن را به تیم‌ها بیفزایید.</translation>
    </message>
    <message>
      <source>“%1” is done by the team “%2”, but no team has that id. Did you mean “%3”?</source>
      <translation>«%1» را تیم «%2» انجام می‌دهد، اما هیچ تیمی این شناسه را ندارد. منظورتان «%3» بود؟</translation>
    </message>
    <message>
      <source>“%1” is in another currency than the costs above it.</source>
      <translation>واحد پول «%1» با هزینه‌های بالای آن فرق دارد.</translation>
    </message>
    <message>
      <source>“%1” is larger than the limit of %2 MB.</source>
      <translation>«%1» از حد %2 مگابایت بزرگ‌تر است.</translation>
    </message>
    <message>
      <source>“%1” is missing. Add it.</source>
      <translation>«%1» وجود ندارد. آن را بیفزایید.</translation>
    </message>
    <message>
      <source>“%1” is missing. Is “%2” a misspelling of it?</source>
      <translation>«%1» وجود ندارد. آیا «%2» غلط املایی آن است؟</translation>
    </message>
    <message>
      <source>“%1” is named like a file to import, and is not overwritten. Name the project to write, as in plan.dynpert.</source>
      <translation>نام «%1» مانند پروندهٔ ورودی است و بازنویسی نمی‌شود. نام پروژهٔ خروجی را بدهید، مانند plan.dynpert.</translation>
    </message>
    <message>
      <source>“%1” is near saturation, at a load of %2%</source>
      <translation>«%1» با بار %2٪ نزدیک اشباع است</translation>
    </message>
    <message>
      <source>“%1” is neither a number nor a formula such as 2*x + 1.</source>
      <translation>«%1» نه عدد است و نه فرمولی مانند &#x2066;2*x + 1&#x2069;.</translation>
    </message>
    <message>
      <source>“%1” is not a date such as 2026-12-31.</source>
      <translation>«%1» تاریخی مانند &#x2066;2026-12-31&#x2069; نیست.</translation>
    </message>
    <message>
      <source>“%1” is not a date. Write one such as 2026-12-31 14:05.</source>
      <translation>«%1» تاریخ نیست. تاریخی مانند &#x2066;2026-12-31 14:05&#x2069; بنویسید.</translation>
    </message>
    <message>
      <source>“%1” is not a duration such as 5, 5d or 2 weeks.</source>
      <translation>«%1» مدتی مانند ۵، &#x2066;5d&#x2069; یا ۲ هفته نیست.</translation>
    </message>
    <message>
      <source>“%1” is not a lag such as 2, +2d or -50%.</source>
      <translation>«%1» تأخیری مانند &#x2066;2&#x2069;، &#x2066;+2d&#x2069; یا &#x2066;-50%&#x2069; نیست.</translation>
    </message>
    <message>
      <source>“%1” is not a number that can be used.</source>
      <translation>«%1» عدد قابل استفاده‌ای نیست.</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>«%1» عدد نیست.</translation>
    </message>
    <message>
      <source>“%1” is not a time of 0 or more.</source>
      <translation>«%1» زمانی برابر ۰ یا بیشتر نیست.</translation>
    </message>
    <message>
      <source>“%1” is not a time of day.</source>
      <translation>«%1» ساعت نیست.</translation>
    </message>
    <message>
      <source>“%1” is overloaded</source>
      <translation>«%1» اضافه‌بار دارد</translation>
    </message>
    <message>
      <source>“%1” is read-only.</source>
      <translation>«%1» فقط‌خواندنی است.</translation>
    </message>
    <message>
      <source>“%1” is the project itself, and is not overwritten.</source>
      <translation>«%1» خود پروژه است و بازنویسی نمی‌شود.</translation>
    </message>
    <message>
      <source>“%1” is the table of records, and is not overwritten.</source>
      <translation>«%1» جدول سوابق است و بازنویسی نمی‌شود.</translation>
    </message>
    <message>
      <source>“%1” is under way and has no “age”, so it counts as just arrived.</source>
      <translation>«%1» در جریان است و «age» ندارد، پس تازه‌رسیده به شمار می‌آید.</translation>
    </message>
    <message>
      <source>“%1” is unknown. A formula may use x, exp, log, sqrt, min and max.</source>
      <translation>«%1» ناشناخته است. در فرمول می‌توان x، exp، log، sqrt، min و max را به کار برد.</translation>
    </message>
    <message>
      <source>“%1” is “%2”, but must be one of: %3.</source>
      <translation>«%1» برابر «%2» است، اما باید یکی از این‌ها باشد: %3.</translation>
    </message>
    <message>
      <source>“%1” looks like a range, a date or a negative amount. Enter one number.</source>
      <translation>«%1» شبیه بازه، تاریخ یا مبلغ منفی است. یک عدد وارد کنید.</translation>
    </message>
    <message>
      <source>“%1” must be a date such as 2026-12-31, not “%2”.</source>
      <translation>«%1» باید تاریخی مانند &#x2066;2026-12-31&#x2069; باشد، نه «%2».</translation>
    </message>
    <message>
      <source>“%1” must be a list in [ ].</source>
      <translation>«%1» باید فهرستی درون [ ] باشد.</translation>
    </message>
    <message>
      <source>“%1” must be a number such as 1.5, not %2.</source>
      <translation>«%1» باید عددی مانند 1.5 باشد، نه %2.</translation>
    </message>
    <message>
      <source>“%1” must be a text or a number, not %2.</source>
      <translation>«%1» باید متن یا عدد باشد، نه %2.</translation>
    </message>
    <message>
      <source>“%1” must be an object in { }, not %2.</source>
      <translation>«%1» باید شیئی در { } باشد، نه %2.</translation>
    </message>
    <message>
      <source>“%1” must be true or false, not %2.</source>
      <translation>«%1» باید true یا false باشد، نه %2.</translation>
    </message>
    <message>
      <source>“%1” must have one entry, or one for each of the row's links.</source>
      <translation>«%1» باید یک مقدار داشته باشد یا برای هر رابطهٔ این سطر یکی.</translation>
    </message>
    <message>
      <source>“%1” needs at least %2 to be stable, but its maximum is %3. Raise the maximum.</source>
      <translation>«%1» برای پایداری دست‌کم %2 لازم دارد، اما بیشینه‌اش %3 است. بیشینه را بالا ببرید.</translation>
    </message>
    <message>
      <source>“%1” needs at least %2 to keep the stability margin ε = %4, but its maximum is %3. Raise the maximum, or lower ε.</source>
      <translation>«%1» برای حفظ حاشیهٔ پایداری ε = %4 دست‌کم %2 لازم دارد، اما بیشینهٔ آن %3 است. بیشینه را بالا ببرید یا ε را کم کنید.</translation>
    </message>
    <message>
      <source>“%1” needs brackets, as in %1(x).</source>
      <translation>«%1» پرانتز می‌خواهد، مانند &#x2066;%1(x)&#x2069;.</translation>
    </message>
    <message>
      <source>“%1” stands where a whole number, 0 or more, should.</source>
      <translation>«%1» جایی آمده که باید عدد صحیح نامنفی باشد.</translation>
    </message>
    <message>
      <source>“days” must list days such as "mon", not “%1”.</source>
      <translation>«days» باید روزهایی مانند &#x2066;"mon"&#x2069; را فهرست کند، نه «%1».</translation>
    </message>
    <message>
      <source>“hours” must list times such as "08:00-16:00", not “%1”.</source>
      <translation>«hours» باید ساعت‌هایی مانند &#x2066;"08:00-16:00"&#x2069; را فهرست کند، نه «%1».</translation>
    </message>
    <message>
      <source>“id” is empty. Give the activity one.</source>
      <translation>«id» خالی است. به فعالیت شناسه بدهید.</translation>
    </message>
    <message>
      <source>“id” is empty. Give the kind one.</source>
      <translation>«id» خالی است. به این نوع شناسه‌ای بدهید.</translation>
    </message>
    <message>
      <source>“id” is empty. Give the team one.</source>
      <translation>«id» خالی است. به این تیم شناسه‌ای بدهید.</translation>
    </message>
    <message>
      <source>“model” counts only in a file whose “version” is 2, so this project is on the chain.</source>
      <translation>«model» فقط در پرونده‌ای اثر دارد که «version» آن 2 باشد، پس این پروژه با زنجیره حساب می‌شود.</translation>
    </message>
    <message>
      <source>“position” is off the canvas. Keep it within ±100,000,000, or remove it.</source>
      <translation>«position» بیرون از بوم است. آن را در بازهٔ &#x2066;±۱۰۰٬۰۰۰٬۰۰۰&#x2069; نگه دارید یا حذف کنید.</translation>
    </message>
    <message>
      <source>“position” must be two numbers, such as [0, 0].</source>
      <translation>«position» باید دو عدد باشد، مانند &#x2066;[0, 0]&#x2069;.</translation>
    </message>
    <message>
      <source>“servers” must be a count or "unlimited", not “%1”.</source>
      <translation>«servers» باید تعداد یا "unlimited" باشد، نه «%1».</translation>
    </message>
    <message>
      <source>“version” must be 1 or more.</source>
      <translation>«version» باید ۱ یا بیشتر باشد.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::app::Cli</name>
    <message>
      <source>%1 done within (P%2)</source>
      <translation>تکمیل %1 تا (P%2)</translation>
    </message>
    <message>
      <source>%1 is missing.</source>
      <translation>%1 وجود ندارد.</translation>
    </message>
    <message>
      <source>%1 states; * marks a dormant activity. Each is followed by the states that it leads to, with their rates per %2.</source>
      <translation>%1 حالت؛ * نشان فعالیت خفته است. پس از هر حالت، حالت‌های بعدی آن با نرخشان در هر %2 آمده است.</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 تا %2</translation>
    </message>
    <message>
      <source>%1, and a hard limit is broken</source>
      <translation>%1، و یک حد قطعی نقض شده است</translation>
    </message>
    <message>
      <source>%1, until the time limit</source>
      <translation>%1، تا سقف زمان</translation>
    </message>
    <message>
      <source>80% done within</source>
      <translation>تکمیل ۸۰٪ تا</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>بازهٔ ۹۵٪</translation>
    </message>
    <message>
      <source>A project is done by its P80 with a chance of 80%, and likewise for P50 and P95.</source>
      <translation>هر پروژه با احتمال ۸۰٪ تا P۸۰ خود تکمیل می‌شود؛ برای P۵۰ و P۹۵ نیز به همین ترتیب.</translation>
    </message>
    <message>
      <source>A table's decimal mark.</source>
      <translation>ممیز جدول.</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>فعالیت‌ها</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <source>Add the activities that match none, without links.</source>
      <translation>فعالیت‌های بی‌تطبیق را بدون رابطه بیفزا.</translation>
    </message>
    <message>
      <source>After the update:</source>
      <translation>پس از به‌روزرسانی:</translation>
    </message>
    <message>
      <source>Allocations tried</source>
      <translation>تخصیص‌های آزموده</translation>
    </message>
    <message>
      <source>Along the longest path</source>
      <translation>در طولانی‌ترین مسیر</translation>
    </message>
    <message>
      <source>Also give the share of projects that is done within each of these times.</source>
      <translation>سهم پروژه‌هایی که تا هر یک از این زمان‌ها تکمیل می‌شوند نیز داده شود.</translation>
    </message>
    <message>
      <source>An input differs where what was entered lies outside the interval of what was measured.</source>
      <translation>یک ورودی وقتی فرق دارد که مقدار واردشده بیرون از بازهٔ اندازه‌گیری باشد.</translation>
    </message>
    <message>
      <source>Arrivals per %1</source>
      <translation>ورود در هر %1</translation>
    </message>
    <message>
      <source>Arriving now</source>
      <translation>با ورود در همین لحظه</translation>
    </message>
    <message>
      <source>At 0 or below, every goal is met. Ease a binding goal, and the others may improve.</source>
      <translation>اگر صفر یا کمتر باشد، همهٔ آرمان‌ها برآورده شده‌اند. با آسان‌تر کردن یک آرمان تعیین‌کننده، بقیه ممکن است بهتر شوند.</translation>
    </message>
    <message>
      <source>At the chain's optimum</source>
      <translation>در بهینهٔ زنجیره</translation>
    </message>
    <message>
      <source>Binding goals</source>
      <translation>آرمان‌های تعیین‌کننده</translation>
    </message>
    <message>
      <source>By chance, 95%</source>
      <translation>به تصادف، ۹۵٪</translation>
    </message>
    <message>
      <source>Chance of being needed</source>
      <translation>احتمال نیاز</translation>
    </message>
    <message>
      <source>Chance of rework</source>
      <translation>احتمال دوباره‌کاری</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>تعداد</translation>
    </message>
    <message>
      <source>Count the steps as Table 7 does, the default, or as model (18) does.</source>
      <translation>شمارش گام‌ها مانند جدول ۷ (پیش‌فرض) یا مانند مدل (۱۸).</translation>
    </message>
    <message>
      <source>Criticality</source>
      <translation>شاخص بحرانی</translation>
    </message>
    <message>
      <source>Criticality is the share of projects whose longest path runs through the activity.</source>
      <translation>شاخص بحرانی سهم پروژه‌هایی است که طولانی‌ترین مسیرشان از این فعالیت می‌گذرد.</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>مهلت</translation>
    </message>
    <message>
      <source>Did you mean “%1”?</source>
      <translation>منظورتان «%1» بود؟</translation>
    </message>
    <message>
      <source>Done by</source>
      <translation>انجام‌دهنده</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>تکمیل تا %1</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>موعد</translation>
    </message>
    <message>
      <source>Due in</source>
      <translation>مانده تا موعد</translation>
    </message>
    <message>
      <source>DynPERT allocates resources to projects that queue for them.</source>
      <translation>برنامهٔ DynPERT منابع را به پروژه‌هایی که برایشان صف می‌کشند تخصیص می‌دهد.</translation>
    </message>
    <message>
      <source>Entered</source>
      <translation>واردشده</translation>
    </message>
    <message>
      <source>Fall in z</source>
      <translation>کاهش z</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>تمام‌شده</translation>
    </message>
    <message>
      <source>For dates such as 3/4/2026, where no other date tells.</source>
      <translation>برای تاریخ‌هایی مانند &#x2066;3/4/2026&#x2069;، وقتی تاریخ دیگری آن را روشن نمی‌کند.</translation>
    </message>
    <message>
      <source>For each search for a proposal; 5 by default.</source>
      <translation>برای هر جست‌وجوی پیشنهاد؛ پیش‌فرض 5.</translation>
    </message>
    <message>
      <source>Give the best so far after this time; 30 by default.</source>
      <translation>دادن بهترین یافته پس از این مدت؛ پیش‌فرض 30.</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>آرمان</translation>
    </message>
    <message>
      <source>Hold the model against a table of what happened, and read the projects under way from it.</source>
      <translation>مدل را با جدول رخدادها بسنج، و پروژه‌های در جریان را از آن بخوان.</translation>
    </message>
    <message>
      <source>How much fixed durations vary; %1 by default on the queues.</source>
      <translation>میزان تغییر مدت‌های ثابت؛ پیش‌فرض در صف‌ها %1.</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>ورودی</translation>
    </message>
    <message>
      <source>Keep the allocation as it is.</source>
      <translation>تخصیص را همین‌طور نگه دارید.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>رابطه‌ها</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>بار</translation>
    </message>
    <message>
      <source>Longest path of mean times</source>
      <translation>طولانی‌ترین مسیرِ میانگین زمان‌ها</translation>
    </message>
    <message>
      <source>Lower bound on z</source>
      <translation>کران پایین z</translation>
    </message>
    <message>
      <source>Lower bound on z, sampled</source>
      <translation>کران پایین z، از نمونه‌گیری</translation>
    </message>
    <message>
      <source>Make a project of a table, a schedule or a benchmark.</source>
      <translation>ساختن پروژه از جدول، برنامهٔ زمان‌بندی یا مسئلهٔ معیار.</translation>
    </message>
    <message>
      <source>Mean queue</source>
      <translation>میانگین طول صف</translation>
    </message>
    <message>
      <source>Mean time left</source>
      <translation>میانگین زمان مانده</translation>
    </message>
    <message>
      <source>Mean time, cut off at %1</source>
      <translation>میانگین زمان، بریده در %1</translation>
    </message>
    <message>
      <source>Measure this many projects instead.</source>
      <translation>به جای آن، اندازه‌گیری این تعداد پروژه.</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>اندازه‌گیری</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>روش</translation>
    </message>
    <message>
      <source>Model, simulated</source>
      <translation>مدل، شبیه‌سازی‌شده</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>پروژهٔ تازه</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>هدف</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>مشاهده‌شده</translation>
    </message>
    <message>
      <source>On time (deadline %1)</source>
      <translation>به‌موقع (مهلت %1)</translation>
    </message>
    <message>
      <source>One of the projects in a Primavera file.</source>
      <translation>یکی از پروژه‌های پروندهٔ Primavera.</translation>
    </message>
    <message>
      <source>Open the window.</source>
      <translation>باز کردن پنجره.</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>نتیجه</translation>
    </message>
    <message>
      <source>P%1</source>
      <translation>P%1</translation>
    </message>
    <message>
      <source>Print one JSON object.</source>
      <translation>چاپ یک شیء JSON.</translation>
    </message>
    <message>
      <source>Projects that arrive in each unit of time.</source>
      <translation>تعداد پروژه‌هایی که در هر واحد زمان می‌رسند.</translation>
    </message>
    <message>
      <source>Projects under way</source>
      <translation>پروژه‌های در جریان</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>Refinement</source>
      <translation>بهبود</translation>
    </message>
    <message>
      <source>Resource</source>
      <translation>منبع</translation>
    </message>
    <message>
      <source>Save the project with the new allocation.</source>
      <translation>ذخیرهٔ پروژه با تخصیص تازه.</translation>
    </message>
    <message>
      <source>Save the project, with the projects under way and any update.</source>
      <translation>پروژه را با پروژه‌های در جریان و هر به‌روزرسانی ذخیره کن.</translation>
    </message>
    <message>
      <source>Saved to</source>
      <translation>ذخیره شد در</translation>
    </message>
    <message>
      <source>Search on the real queues too, for up to the time limit again, and compare.</source>
      <translation>جست‌وجو در صف‌های واقعی هم، حداکثر یک بار دیگر به اندازهٔ سقف زمان، و مقایسه.</translation>
    </message>
    <message>
      <source>See “dynpert %1 --help”.</source>
      <translation>«dynpert %1 --help» را ببینید.</translation>
    </message>
    <message>
      <source>See “dynpert --help”.</source>
      <translation>«dynpert --help» را ببینید.</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>سهم</translation>
    </message>
    <message>
      <source>Share of arrivals</source>
      <translation>سهم از ورودها</translation>
    </message>
    <message>
      <source>Share of the weights</source>
      <translation>سهم از وزن‌ها</translation>
    </message>
    <message>
      <source>Show this help.</source>
      <translation>نمایش این راهنما.</translation>
    </message>
    <message>
      <source>Simulate until the mean is known to this share of itself; 0.005 by default.</source>
      <translation>شبیه‌سازی تا وقتی میانگین با این دقت نسبی معلوم شود؛ پیش‌فرض 0.005.</translation>
    </message>
    <message>
      <source>Simulated z</source>
      <translation>مقدار z در شبیه‌سازی</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>وضعیت</translation>
    </message>
    <message>
      <source>Take over the measured inputs.</source>
      <translation>ورودی‌های اندازه‌گیری‌شده را بپذیر.</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>تیم‌ها</translation>
    </message>
    <message>
      <source>The allocation that best attains the file's goals.</source>
      <translation>تخصیصی که بهتر از همه به آرمان‌های پرونده می‌رسد.</translation>
    </message>
    <message>
      <source>The commands need no display. “dynpert COMMAND --help” lists a command's options.</source>
      <translation>فرمان‌ها به نمایشگر نیاز ندارند. «dynpert COMMAND --help» گزینه‌های هر فرمان را فهرست می‌کند.</translation>
    </message>
    <message>
      <source>The completion time and the waits in the real queues, by simulation.</source>
      <translation>زمان تکمیل و انتظارها در صف‌های واقعی، با شبیه‌سازی.</translation>
    </message>
    <message>
      <source>The cost and the completion time under the file's allocation.</source>
      <translation>هزینه و زمان تکمیل با تخصیص پرونده.</translation>
    </message>
    <message>
      <source>The date of the records; their latest by default.</source>
      <translation>تاریخ سوابق؛ به‌طور پیش‌فرض آخرین تاریخ آن.</translation>
    </message>
    <message>
      <source>The default, auto, samples only where the chain is too large.</source>
      <translation>پیش‌فرض، auto، فقط وقتی نمونه می‌گیرد که زنجیره بیش از حد بزرگ باشد.</translation>
    </message>
    <message>
      <source>The encoding of text that is not Unicode, such as windows-1250.</source>
      <translation>کدگذاری متن غیر یونیکد، مانند windows-1256.</translation>
    </message>
    <message>
      <source>The figures below are the proposal's. An arrow leads from the current allocation to the proposed one.</source>
      <translation>ارقام زیر از آنِ پیشنهاد است. پیکان از تخصیص کنونی به تخصیص پیشنهادی می‌رود.</translation>
    </message>
    <message>
      <source>The law of a station with several servers, in place of the file's.</source>
      <translation>مدل ایستگاه با چند خدمت‌دهنده، به جای مدل پرونده.</translation>
    </message>
    <message>
      <source>The paper's Markov chain or the simulated real queues, in place of the file's model.</source>
      <translation>زنجیرهٔ مارکوف مقاله یا صف‌های واقعی شبیه‌سازی‌شده، به جای مدل پرونده.</translation>
    </message>
    <message>
      <source>The row that names the columns; 0 for none.</source>
      <translation>ردیفی که نام ستون‌ها را دارد؛ 0 اگر نیست.</translation>
    </message>
    <message>
      <source>The seed for sampling and simulation; 1 by default.</source>
      <translation>بذر نمونه‌گیری و شبیه‌سازی؛ پیش‌فرض 1.</translation>
    </message>
    <message>
      <source>The seed; 1 by default.</source>
      <translation>بذر؛ پیش‌فرض 1.</translation>
    </message>
    <message>
      <source>The sheet of a workbook.</source>
      <translation>برگهٔ کارپوشه.</translation>
    </message>
    <message>
      <source>The states of the Markov chain.</source>
      <translation>حالت‌های زنجیرهٔ مارکوف.</translation>
    </message>
    <message>
      <source>The time that those steps cover.</source>
      <translation>زمانی که این گام‌ها می‌پوشانند.</translation>
    </message>
    <message>
      <source>The unit of a table's durations: minute, hour, day, week, month or year.</source>
      <translation>واحد مدت‌های جدول: minute، hour، day، week، month یا year.</translation>
    </message>
    <message>
      <source>There is no display, so the window cannot open. These commands need none: %1. See “dynpert --help”.</source>
      <translation>نمایشگری نیست، پس پنجره باز نمی‌شود. این فرمان‌ها به آن نیاز ندارند: %1. «dynpert --help» را ببینید.</translation>
    </message>
    <message>
      <source>There is not enough memory for this. Try --method sampled.</source>
      <translation>حافظه برای این کار کافی نیست. --method sampled را امتحان کنید.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>زمان</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>امروز</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>در جریان</translation>
    </message>
    <message>
      <source>Unexplained</source>
      <translation>بی‌توضیح</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>واحد زمان</translation>
    </message>
    <message>
      <source>Usage: dynpert %1 %2 [OPTIONS]</source>
      <translation>کاربرد: dynpert %1 %2 [OPTIONS]</translation>
    </message>
    <message>
      <source>Use the paper's Euler scheme, with this many steps.</source>
      <translation>به‌کارگیری روش اویلر مقاله با این تعداد گام.</translation>
    </message>
    <message>
      <source>Variability (cv)</source>
      <translation>پراکندگی (cv)</translation>
    </message>
    <message>
      <source>Variability of arrivals (cv)</source>
      <translation>پراکندگی ورودها (cv)</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>انتظار</translation>
    </message>
    <message>
      <source>Wait and work</source>
      <translation>انتظار و کار</translation>
    </message>
    <message>
      <source>Wait before %1</source>
      <translation>انتظار پیش از %1</translation>
    </message>
    <message>
      <source>Waits among the activities</source>
      <translation>وقفه‌ها در میان فعالیت‌ها</translation>
    </message>
    <message>
      <source>What columns hold, as in A=id,Takes=duration.</source>
      <translation>محتوای ستون‌ها، مانند A=id,Takes=duration.</translation>
    </message>
    <message>
      <source>What columns hold, as in A=project,Began=start.</source>
      <translation>محتوای ستون‌ها، مانند &#x2066;A=project,Began=start&#x2069;.</translation>
    </message>
    <message>
      <source>What shows a table's summary rows: %1.</source>
      <translation>آنچه سطرهای خلاصهٔ جدول را نشان می‌دهد: %1.</translation>
    </message>
    <message>
      <source>What to do with a workbook's hidden rows; keep by default.</source>
      <translation>رفتار با ردیف‌های پنهان کارپوشه؛ پیش‌فرض keep.</translation>
    </message>
    <message>
      <source>What to export: one of %1.</source>
      <translation>موضوع خروجی: یکی از %1.</translation>
    </message>
    <message>
      <source>When the projects under way will be done, and what one more can be promised.</source>
      <translation>پروژه‌های در جریان کی تمام می‌شوند، و برای یکی دیگر چه قولی می‌توان داد.</translation>
    </message>
    <message>
      <source>Which activities the records mean, as in Sanding=3.</source>
      <translation>منظور سوابق کدام فعالیت‌هاست، مانند &#x2066;Sanding=3&#x2069;.</translation>
    </message>
    <message>
      <source>With --update, take over only these inputs, as in mean_time,Repair:cv.</source>
      <translation>همراه با &#x2066;--update&#x2069; فقط این ورودی‌ها پذیرفته شوند، مانند &#x2066;mean_time,Repair:cv&#x2069;.</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>کار</translation>
    </message>
    <message>
      <source>Write a report, a picture or a table: .pdf, .svg, .png, .csv, .xlsx, .dot or .mtx.</source>
      <translation>نوشتن گزارش، تصویر یا جدول: &#x2066;.pdf, .svg, .png, .csv, .xlsx, .dot, .mtx&#x2069;.</translation>
    </message>
    <message>
      <source>a date such as 2026-12-31 or 2026-12-31T14:05</source>
      <translation>تاریخی مانند &#x2066;2026-12-31&#x2069; یا &#x2066;2026-12-31T14:05&#x2069;</translation>
    </message>
    <message>
      <source>a gain, confirmed on fresh random numbers</source>
      <translation>بهبودی که با اعداد تصادفی تازه تأیید شد</translation>
    </message>
    <message>
      <source>a list of ACTIVITY, INPUT or ACTIVITY:INPUT, with one of %1</source>
      <translation>فهرستی از ACTIVITY، INPUT یا &#x2066;ACTIVITY:INPUT&#x2069;، با یکی از %1</translation>
    </message>
    <message>
      <source>a list of COLUMN=ROLE, with a column's title or letter and one of %1</source>
      <translation>فهرستی از COLUMN=ROLE با عنوان یا حرف ستون و یکی از %1</translation>
    </message>
    <message>
      <source>a list of NAME=ID, with a name in the records and an activity's id</source>
      <translation>فهرستی از &#x2066;NAME=ID&#x2069;، با نامی در سوابق و شناسهٔ یک فعالیت</translation>
    </message>
    <message>
      <source>a number above 0, with a point as its decimal mark</source>
      <translation>عددی بیشتر از 0 با ممیز نقطه</translation>
    </message>
    <message>
      <source>a number from 0 to %1, with a point as its decimal mark</source>
      <translation>عددی از ۰ تا %1، با نقطه به عنوان ممیز</translation>
    </message>
    <message>
      <source>a row that is not empty, or 0</source>
      <translation>ردیفی ناخالی یا 0</translation>
    </message>
    <message>
      <source>a share below 1, such as 0.01 for ±1%</source>
      <translation>کسری کمتر از 1، مانند 0.01 برای ±۱٪</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>عدد صحیحی از %1 تا %2</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>و %1 مورد دیگر</translation>
    </message>
    <message>
      <source>at least %1</source>
      <translation>حداقل %1</translation>
    </message>
    <message>
      <source>at most %1</source>
      <translation>حداکثر %1</translation>
    </message>
    <message>
      <source>best found: no allocation tried is better beyond the tolerance</source>
      <translation>بهترین یافته: هیچ تخصیص آزموده‌ای بیش از رواداری بهتر نیست</translation>
    </message>
    <message>
      <source>best found: not proven</source>
      <translation>بهترین یافته: اثبات‌نشده</translation>
    </message>
    <message>
      <source>best found: the time ran out before the search settled</source>
      <translation>بهترین یافته: زمان پیش از تثبیت جست‌وجو تمام شد</translation>
    </message>
    <message>
      <source>chain by default; queues keeps resources, lags and progress.</source>
      <translation>پیش‌فرض chain است؛ queues منابع، تأخیرها و پیشرفت را نگه می‌دارد.</translation>
    </message>
    <message>
      <source>converged: the best local optimum from several starts</source>
      <translation>همگرا: بهترین بهینهٔ محلی از چند نقطهٔ شروع</translation>
    </message>
    <message>
      <source>counted in the records; the completion time by Kaplan and Meier</source>
      <translation>شمرده در سوابق؛ زمان تکمیل به روش کاپلان و مایر</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>فرق دارد</translation>
    </message>
    <message>
      <source>error: %1</source>
      <translation>خطا: %1</translation>
    </message>
    <message>
      <source>exact for the chain: %1 states solved, probabilities within %2</source>
      <translation>دقیق برای زنجیره: %1 حالت حل شد، خطای احتمال‌ها حداکثر %2</translation>
    </message>
    <message>
      <source>hard limit</source>
      <translation>حد قطعی</translation>
    </message>
    <message>
      <source>met</source>
      <translation>برآورده</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>برآورده‌نشده</translation>
    </message>
    <message>
      <source>no gain on the chain's optimum was confirmed</source>
      <translation>بهبودی نسبت به بهینهٔ زنجیره تأیید نشد</translation>
    </message>
    <message>
      <source>nobody: a milestone</source>
      <translation>هیچ‌کس: نقطهٔ عطف</translation>
    </message>
    <message>
      <source>nobody: a wait</source>
      <translation>هیچ‌کس: وقفه</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>نامعلوم</translation>
    </message>
    <message>
      <source>numbers from 0 up, separated by commas</source>
      <translation>عددهای نامنفی جداشده با ویرگول</translation>
    </message>
    <message>
      <source>one of %1</source>
      <translation>یکی از %1</translation>
    </message>
    <message>
      <source>one of %1 for a .%2 file</source>
      <translation>برای پروندهٔ &#x2066;.%2&#x2069; یکی از %1</translation>
    </message>
    <message>
      <source>optimal: proven by branch and bound</source>
      <translation>بهینه: اثبات‌شده با شاخه و کران</translation>
    </message>
    <message>
      <source>sampled: %1 projects, ± gives 95% intervals</source>
      <translation>نمونه‌گیری: %1 پروژه، ± بازهٔ ۹۵٪ است</translation>
    </message>
    <message>
      <source>simulated: %1 projects in %2 replications, each after a warm-up of %3; ± gives 95% intervals</source>
      <translation>شبیه‌سازی: %1 پروژه در %2 تکرار، هر یک پس از گرم شدن %3؛ ± بازهٔ ۹۵٪ است</translation>
    </message>
    <message>
      <source>that of the table</source>
      <translation>همان واحد جدول</translation>
    </message>
    <message>
      <source>the paper's Euler scheme on %1 states</source>
      <translation>روش اویلر مقاله روی %1 حالت</translation>
    </message>
    <message>
      <source>the real queues, simulated from today; ± gives 95% intervals</source>
      <translation>صف‌های واقعی، شبیه‌سازی‌شده از امروز؛ ± بازهٔ ۹۵٪ است</translation>
    </message>
    <message>
      <source>unit of time</source>
      <translation>واحد زمان</translation>
    </message>
    <message>
      <source>warning: %1</source>
      <translation>هشدار: %1</translation>
    </message>
    <message>
      <source>z is the worst miss of a goal, divided by its share of the weights. The search makes z small.</source>
      <translation>مقدار z بدترین فاصله از یک آرمان است، تقسیم بر سهم وزن آن. جست‌وجو z را کوچک می‌کند.</translation>
    </message>
    <message>
      <source>“%1” is neither a command nor a file.</source>
      <translation>«%1» نه فرمان است و نه پرونده.</translation>
    </message>
    <message>
      <source>“%1” is one argument too many.</source>
      <translation>آرگومان «%1» اضافی است.</translation>
    </message>
    <message>
      <source>“By chance” is where 95% of the model's own records of this length put a figure.</source>
      <translation>«به تصادف» بازه‌ای است که یک رقم در ۹۵٪ از سوابق خودِ مدل با همین طول در آن قرار می‌گیرد.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ActivityFinder</name>
    <message>
      <source>No activity has the id or name “%1”.</source>
      <translation>هیچ فعالیتی شناسه یا نام «%1» ندارد.</translation>
    </message>
    <message>
      <source>No activity has the id or name “%1”. Did you mean “%2”?</source>
      <translation>هیچ فعالیتی شناسه یا نام «%1» ندارد. منظورتان «%2» بود؟</translation>
    </message>
    <message>
      <source>Several activities are called “%1”. Type the id of the one you mean.</source>
      <translation>چند فعالیت «%1» نام دارند. شناسهٔ فعالیت مورد نظر را بنویسید.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ActivityForm</name>
    <message numerus="yes">
      <source>%Ln activities are selected. Give them a team here, or edit them together in the Activities table.</source>
      <translation>
        <numerusform>%Ln فعالیت انتخاب شده است. همین‌جا به آن‌ها تیم بدهید، یا آن‌ها را با هم در جدول «فعالیت‌ها» ویرایش کنید.</numerusform>
      </translation>
    </message>
    <message>
      <source>A milestone takes no time and no resource. It only carries links.</source>
      <translation>نقطهٔ عطف نه زمان می‌برد و نه منبع. فقط رابطه‌ها را نگه می‌دارد.</translation>
    </message>
    <message>
      <source>A wait</source>
      <translation>وقفه</translation>
    </message>
    <message>
      <source>A wait takes time and needs nobody: curing, a delivery, an approval.</source>
      <translation>وقفه زمان می‌برد و به کسی نیاز ندارد: خشک شدن، تحویل کالا، تأییدیه.</translation>
    </message>
    <message>
      <source>Apply a three-point estimate</source>
      <translation>اعمال برآورد سه‌نقطه‌ای</translation>
    </message>
    <message>
      <source>Bounds on x</source>
      <translation>کران‌های x</translation>
    </message>
    <message>
      <source>Derive the mean time and the cv from an optimistic, a most likely and a pessimistic time.</source>
      <translation>به دست آوردن میانگین زمان و cv از زمان‌های خوش‌بینانه، محتمل و بدبینانه.</translation>
    </message>
    <message>
      <source>Every project is served at once, as by an outside supplier.</source>
      <translation>هر پروژه بی‌درنگ خدمت می‌گیرد، مانند کار با پیمانکار بیرونی.</translation>
    </message>
    <message>
      <source>Limit the %1</source>
      <translation>محدود کردن تعداد %1</translation>
    </message>
    <message>
      <source>Make a milestone</source>
      <translation>تبدیل به نقطهٔ عطف</translation>
    </message>
    <message>
      <source>Make a wait</source>
      <translation>تبدیل به وقفه</translation>
    </message>
    <message>
      <source>Make an activity that needs someone</source>
      <translation>تبدیل به فعالیتی که به کسی نیاز دارد</translation>
    </message>
    <message>
      <source>Make an activity that takes time</source>
      <translation>تبدیل به فعالیت زمان‌بر</translation>
    </message>
    <message>
      <source>Make the %1 unlimited</source>
      <translation>نامحدود کردن تعداد %1</translation>
    </message>
    <message>
      <source>Mean time, cv and chance are for “%1”.</source>
      <translation>میانگین زمان، cv و احتمال برای «%1» هستند.</translation>
    </message>
    <message>
      <source>Milestone</source>
      <translation>نقطهٔ عطف</translation>
    </message>
    <message>
      <source>More</source>
      <translation>بیشتر</translation>
    </message>
    <message>
      <source>More entries</source>
      <translation>مقدارهای بیشتر</translation>
    </message>
    <message>
      <source>Select an activity to edit it here.</source>
      <translation>فعالیتی را انتخاب کنید تا اینجا ویرایش شود.</translation>
    </message>
    <message>
      <source>Selected activity</source>
      <translation>فعالیت انتخاب‌شده</translation>
    </message>
    <message>
      <source>Show the chance and the rework</source>
      <translation>نمایش احتمال و دوباره‌کاری</translation>
    </message>
    <message>
      <source>Team size</source>
      <translation>اندازهٔ تیم</translation>
    </message>
    <message>
      <source>Team size x</source>
      <translation>اندازهٔ تیم x</translation>
    </message>
    <message>
      <source>Three-point estimate</source>
      <translation>برآورد سه‌نقطه‌ای</translation>
    </message>
    <message>
      <source>Unlimited</source>
      <translation>نامحدود</translation>
    </message>
    <message>
      <source>Unlimited %1</source>
      <translation>تعداد نامحدود %1</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>وقفه</translation>
    </message>
    <message>
      <source>from</source>
      <translation>از</translation>
    </message>
    <message>
      <source>load %1</source>
      <translation>بار %1</translation>
    </message>
    <message>
      <source>no queue</source>
      <translation>بدون صف</translation>
    </message>
    <message>
      <source>of projects</source>
      <translation>از پروژه‌ها</translation>
    </message>
    <message>
      <source>several</source>
      <translation>چند تیم</translation>
    </message>
    <message>
      <source>to</source>
      <translation>تا</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ActivitySheet</name>
    <message>
      <source>Sort by %1</source>
      <translation>مرتب‌سازی بر پایهٔ %1</translation>
    </message>
    <message>
      <source>Unsorted</source>
      <translation>بدون مرتب‌سازی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::AdviceText</name>
    <message>
      <source>%1 are then on time, at a cost of %2</source>
      <translation>آنگاه %1 به‌موقع‌اند، با هزینهٔ %2</translation>
    </message>
    <message>
      <source>%1 from “%2”</source>
      <translation>%1 از «%2»</translation>
    </message>
    <message>
      <source>%1 in all from %2 activities</source>
      <translation>در مجموع %1 از %2 فعالیت</translation>
    </message>
    <message>
      <source>%1 in all from %2 teams</source>
      <translation>روی‌هم %1 از %2 تیم</translation>
    </message>
    <message>
      <source>%1 in all to %2 activities</source>
      <translation>در مجموع %1 به %2 فعالیت</translation>
    </message>
    <message>
      <source>%1 in all to %2 teams</source>
      <translation>روی‌هم %1 به %2 تیم</translation>
    </message>
    <message>
      <source>%1 to “%2”</source>
      <translation>%1 به «%2»</translation>
    </message>
    <message>
      <source>%1, at the same cost</source>
      <translation>%1، با همان هزینه</translation>
    </message>
    <message>
      <source>%1, for %2 less</source>
      <translation>%1، با %2 هزینهٔ کمتر</translation>
    </message>
    <message>
      <source>%1, for %2 more</source>
      <translation>%1، با %2 هزینهٔ بیشتر</translation>
    </message>
    <message>
      <source>Add %1, and take %2: %3.</source>
      <translation>%1 بیفزایید و %2 بکاهید: %3.</translation>
    </message>
    <message>
      <source>Add %1: %2.</source>
      <translation>%1 بیفزایید: %2.</translation>
    </message>
    <message>
      <source>Keep the allocation as it is.</source>
      <translation>تخصیص را همان‌طور که هست نگه دارید.</translation>
    </message>
    <message>
      <source>Take %1: %2.</source>
      <translation>%1 بکاهید: %2.</translation>
    </message>
    <message>
      <source>on time goes from %1 to %2</source>
      <translation>سهم به‌موقع از %1 به %2 می‌رسد</translation>
    </message>
    <message>
      <source>the mean time goes from %1 to %2</source>
      <translation>میانگین زمان از %1 به %2 می‌رسد</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcCanvas</name>
    <message>
      <source>Activity-on-arc network</source>
      <translation>شبکهٔ برداری (فعالیت روی کمان)</translation>
    </message>
    <message>
      <source>Drawing the AoA network</source>
      <translation>رسم شبکهٔ برداری</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcDiagram</name>
    <message>
      <source>%1
optional</source>
      <translation>%1
اختیاری</translation>
    </message>
    <message>
      <source>A dummy arc. It takes no time, and only keeps the order.</source>
      <translation>کمان موهومی. زمان نمی‌برد و فقط ترتیب را نگه می‌دارد.</translation>
    </message>
    <message>
      <source>Event %1: a project arrives</source>
      <translation>رویداد %1: پروژه می‌رسد</translation>
    </message>
    <message>
      <source>Event %1: all arcs that end here are done</source>
      <translation>رویداد %1: همهٔ کمان‌های منتهی به اینجا تمام شده‌اند</translation>
    </message>
    <message>
      <source>Event %1: the project is done</source>
      <translation>رویداد %1: پروژه تمام شده است</translation>
    </message>
    <message>
      <source>d%1</source>
      <translation>d%1</translation>
    </message>
    <message>
      <source>“%1”, a milestone. It takes no time.</source>
      <translation>«%1»، نقطهٔ عطف. زمان نمی‌برد.</translation>
    </message>
    <message>
      <source>“%1”, first phase</source>
      <translation>«%1»، فاز اول</translation>
    </message>
    <message>
      <source>“%1”, second phase</source>
      <translation>«%1»، فاز دوم</translation>
    </message>
    <message>
      <source>“%1”, second phase. It is skipped unless the project has to wait for a server.</source>
      <translation>«%1»، فاز دوم. فقط وقتی طی می‌شود که پروژه منتظر خدمت‌دهنده بماند.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcView</name>
    <message numerus="yes">
      <source>%Ln cuts</source>
      <translation>
        <numerusform>%Ln برش</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln of the cuts</source>
      <translation>
        <numerusform>%Ln تا از برش‌ها</numerusform>
      </translation>
    </message>
    <message>
      <source>1 cut</source>
      <translation>۱ برش</translation>
    </message>
    <message>
      <source>Admissible 2-partitions: %1</source>
      <translation>افرازهای دوتایی مجاز: %1</translation>
    </message>
    <message>
      <source>Events: %1 · Arcs: %2 · Dummies among them: %3</source>
      <translation>رویدادها: %1 — کمان‌ها: %2 — کمان‌های موهومی: %3</translation>
    </message>
    <message>
      <source>Light a uniformly directed cut</source>
      <translation>برجسته کردن یک برش هم‌جهت</translation>
    </message>
    <message>
      <source>No admissible 2-partition: a project passes this cut in no time.</source>
      <translation>افراز دوتایی مجازی نیست: پروژه بی‌درنگ از این برش می‌گذرد.</translation>
    </message>
    <message>
      <source>Phases</source>
      <translation>فازها</translation>
    </message>
    <message>
      <source>Show each station with several servers as its two exponential phases</source>
      <translation>نمایش هر ایستگاه با چند خدمت‌دهنده به شکل دو فاز نمایی آن</translation>
    </message>
    <message>
      <source>Show the phase-expanded network</source>
      <translation>نمایش شبکه به تفکیک فازها</translation>
    </message>
    <message>
      <source>The selected state has no cut: the project is done.</source>
      <translation>حالت انتخاب‌شده برش ندارد: پروژه تمام شده است.</translation>
    </message>
    <message>
      <source>The selected state's cut is %1; a star marks a dormant arc.</source>
      <translation>برش حالت انتخاب‌شده %1 است؛ ستاره نشان کمان خفته است.</translation>
    </message>
    <message>
      <source>Uniformly directed cut</source>
      <translation>برش هم‌جهت</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Banners</name>
    <message>
      <source>Dismiss</source>
      <translation>بستن</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::BlockWriter</name>
    <message>
      <source>Line %1 has more cells than there are columns from here on.</source>
      <translation>خانه‌های خط %1 از ستون‌های باقی‌مانده بیشتر است.</translation>
    </message>
    <message>
      <source>Line %1, “%2”: %3</source>
      <translation>خط %1، «%2»: %3</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::CalendarDialog</name>
    <message>
      <source>&amp;Count working time only</source>
      <translation>&amp;فقط زمان کاری شمرده شود</translation>
    </message>
    <message>
      <source>&amp;Hours</source>
      <translation>&amp;ساعت‌ها</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>روزها</translation>
    </message>
    <message>
      <source>Ho&amp;lidays</source>
      <translation>&amp;تعطیلات</translation>
    </message>
    <message>
      <source>Holidays</source>
      <translation>تعطیلات</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>ساعت‌ها</translation>
    </message>
    <message>
      <source>One date to a line, such as 2026-12-25</source>
      <translation>هر تاریخ در یک خط، مانند &#x2066;2026-12-25&#x2069;</translation>
    </message>
    <message>
      <source>The calendar only converts between the project's time and dates. With it, a day is one working day and a week is one working week. Without it, time passes round the clock.</source>
      <translation>تقویم فقط زمان پروژه و تاریخ‌ها را به هم تبدیل می‌کند. با آن، یک روز یک روز کاری است و یک هفته یک هفتهٔ کاری. بدون آن، زمان شبانه‌روزی می‌گذرد.</translation>
    </message>
    <message>
      <source>Working Calendar</source>
      <translation>تقویم کاری</translation>
    </message>
    <message>
      <source>Write the hours as in 08:00-12:00, 13:00-17:00.</source>
      <translation>ساعت‌ها را مانند &#x2066;08:00-12:00, 13:00-17:00&#x2069; بنویسید.</translation>
    </message>
    <message>
      <source>“%1” is not a date such as 2026-12-25.</source>
      <translation>«%1» تاریخی مانند &#x2066;2026-12-25&#x2069; نیست.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ColumnPicker</name>
    <message>
      <source>&amp;Header</source>
      <translation>س&amp;رستون</translation>
    </message>
    <message>
      <source>&amp;Sheet</source>
      <translation>&amp;برگه</translation>
    </message>
    <message>
      <source>None</source>
      <translation>ندارد</translation>
    </message>
    <message>
      <source>Row %L1</source>
      <translation>ردیف %L1</translation>
    </message>
    <message>
      <source>The table's first rows</source>
      <translation>نخستین ردیف‌های جدول</translation>
    </message>
    <message>
      <source>What the column “%1” holds</source>
      <translation>محتوای ستون «%1»</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ComparisonBar</name>
    <message>
      <source>Comparing the chain with the real queues…</source>
      <translation>در حال مقایسهٔ زنجیره با صف‌های واقعی…</translation>
    </message>
    <message>
      <source>Dotted curve: %1</source>
      <translation>منحنی نقطه‌چین: %1</translation>
    </message>
    <message>
      <source>No simulation</source>
      <translation>بدون شبیه‌سازی</translation>
    </message>
    <message>
      <source>Not compared.</source>
      <translation>مقایسه نشده است.</translation>
    </message>
    <message>
      <source>Precision of the simulation</source>
      <translation>دقت شبیه‌سازی</translation>
    </message>
    <message>
      <source>Simulate to ±%1%</source>
      <translation>شبیه‌سازی تا ±%1٪</translation>
    </message>
    <message>
      <source>Simulate until the mean is known this well, at 95% confidence</source>
      <translation>شبیه‌سازی تا وقتی میانگین با اطمینان ۹۵٪ به این دقت معلوم شود</translation>
    </message>
    <message>
      <source>Simulating a project this large can take minutes. Choose a precision to start.</source>
      <translation>شبیه‌سازی پروژه‌ای به این بزرگی ممکن است چند دقیقه طول بکشد. برای شروع، دقتی را انتخاب کنید.</translation>
    </message>
    <message>
      <source>The chain takes the times at different stations as independent, and every cv as 1. The simulation runs the queues themselves, with the current allocation.</source>
      <translation>زنجیره زمان‌های ایستگاه‌های مختلف را مستقل و هر cv را ۱ می‌گیرد. شبیه‌سازی خود صف‌ها را با تخصیص فعلی اجرا می‌کند.</translation>
    </message>
    <message>
      <source>The simulation is off.</source>
      <translation>شبیه‌سازی خاموش است.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::CompletionChart</name>
    <message>
      <source>%1, by the chain</source>
      <translation>%1، با زنجیره</translation>
    </message>
    <message>
      <source>%1, simulated</source>
      <translation>%1، شبیه‌سازی</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>&#x200f;%1: %2</translation>
    </message>
    <message>
      <source>%1: %2 (outdated)</source>
      <translation>%1: %2 (قدیمی)</translation>
    </message>
    <message>
      <source>%1: %2 on time</source>
      <translation>%1: %2 به‌موقع</translation>
    </message>
    <message>
      <source>By the paper's Euler scheme, which is cut off at %1.</source>
      <translation>با روش اویلر مقاله که در %1 قطع می‌شود.</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>زمان تکمیل</translation>
    </message>
    <message>
      <source>Deadline %1</source>
      <translation>مهلت %1</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>چگالی</translation>
    </message>
    <message>
      <source>Density at %1</source>
      <translation>چگالی در %1</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>تکمیل تا %1</translation>
    </message>
    <message>
      <source>P%1 %2</source>
      <translation>P%1 %2</translation>
    </message>
    <message>
      <source>Projects done</source>
      <translation>پروژه‌های تمام‌شده</translation>
    </message>
    <message>
      <source>Sampled from %1 projects: ±%2 percentage points at 95% confidence.</source>
      <translation>نمونه‌ای از %1 پروژه: ±%2 واحد درصد با اطمینان ۹۵٪.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::CompletionView</name>
    <message>
      <source>Current</source>
      <translation>فعلی</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>چگالی</translation>
    </message>
    <message>
      <source>Distribution of the completion time</source>
      <translation>توزیع زمان تکمیل</translation>
    </message>
    <message>
      <source>Each kind is on time by its own deadline.</source>
      <translation>به‌موقع بودن هر نوع با مهلت خودش سنجیده می‌شود.</translation>
    </message>
    <message>
      <source>Move the deadline</source>
      <translation>جابه‌جایی مهلت</translation>
    </message>
    <message>
      <source>Only “%1”.</source>
      <translation>تنها «%1».</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>Show the density</source>
      <translation>نمایش چگالی</translation>
    </message>
    <message>
      <source>Show the density in place of the share of projects done</source>
      <translation>نمایش چگالی به جای سهم پروژه‌های تمام‌شده</translation>
    </message>
    <message>
      <source>The chain takes the times at different stations as independent. Real stations in parallel see the same arrivals.</source>
      <translation>زنجیره زمان‌های ایستگاه‌های مختلف را مستقل می‌گیرد. در واقعیت، ایستگاه‌های موازی ورودهای یکسانی می‌بینند.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::DateBar</name>
    <message>
      <source>Calendar…</source>
      <translation>تقویم…</translation>
    </message>
    <message>
      <source>Change the calendar</source>
      <translation>تغییر تقویم</translation>
    </message>
    <message>
      <source>Move today</source>
      <translation>جابه‌جایی امروز</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>اکنون</translation>
    </message>
    <message>
      <source>Set today by this computer's clock</source>
      <translation>تنظیم امروز با ساعت این رایانه</translation>
    </message>
    <message>
      <source>The date of today. Moving it forward ages the projects under way.</source>
      <translation>تاریخ امروز. جلو بردن آن سن پروژه‌های در جریان را بیشتر می‌کند.</translation>
    </message>
    <message>
      <source>The working days, hours and holidays</source>
      <translation>روزها و ساعت‌های کاری، و تعطیلات</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>امروز</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Dates</name>
    <message>
      <source>%1 ago</source>
      <translation>%1 پیش</translation>
    </message>
    <message>
      <source>%1, %2</source>
      <translation>%1، %2</translation>
    </message>
    <message>
      <source>d MMM yyyy</source>
      <translation>d MMM yyyy</translation>
    </message>
    <message>
      <source>ddd d MMM</source>
      <translation>ddd d MMM</translation>
    </message>
    <message>
      <source>in %1</source>
      <translation>%1 دیگر</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>نامعلوم</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::DiagramView</name>
    <message>
      <source>Double-click a place to enlarge it.</source>
      <translation>برای بزرگ‌کردن یک بخش، روی آن دوبار کلیک کنید.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Document</name>
    <message>
      <source>Accept plan</source>
      <translation>پذیرش برنامه</translation>
    </message>
    <message>
      <source>Apply proposal</source>
      <translation>اعمال پیشنهاد</translation>
    </message>
    <message>
      <source>Pin baseline</source>
      <translation>ثبت خط مبنا</translation>
    </message>
    <message>
      <source>Set a project's progress</source>
      <translation>تعیین پیشرفت پروژه</translation>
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
      <translation>نوعی که اولویت بالاتری دارد در هر صف جلوتر است. کار در دست هرگز قطع نمی‌شود.</translation>
    </message>
    <message>
      <source>A number, or a formula in the allocation x, such as 2x + 1.</source>
      <translation>یک عدد یا فرمولی بر حسب تخصیص x، مانند &#x2066;2x + 1&#x2069;.</translation>
    </message>
    <message>
      <source>A short, unique word or number. Links follow when it is changed.</source>
      <translation>واژه یا عددی کوتاه و یکتا. با تغییر آن، رابطه‌ها هم به‌روز می‌شوند.</translation>
    </message>
    <message>
      <source>After</source>
      <translation>پیش‌نیاز</translation>
    </message>
    <message>
      <source>Another has this name already.</source>
      <translation>این نام پیش‌تر به کار رفته است.</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>احتمال</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>هزینه</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>مهلت</translation>
    </message>
    <message>
      <source>Enter a mean time, or 0 for a milestone.</source>
      <translation>میانگین زمان را وارد کنید، یا ۰ برای نقطهٔ عطف.</translation>
    </message>
    <message>
      <source>Enter a name.</source>
      <translation>نامی وارد کنید.</translation>
    </message>
    <message>
      <source>How many the team has now, for all its activities together. Left empty, the least that is stable.</source>
      <translation>اندازهٔ کنونی تیم برای همهٔ فعالیت‌هایش. اگر خالی بماند، کمترین مقدار پایدار.</translation>
    </message>
    <message>
      <source>How often this kind arrives, beside the others. Shares need not sum to anything.</source>
      <translation>این نوع در برابر نوع‌های دیگر چند بار می‌رسد. جمع سهم‌ها هر چه باشد مهم نیست.</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>شناسه</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>بیشینه</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>میانگین زمان</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>کمینه</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>اولویت</translation>
    </message>
    <message>
      <source>Rework</source>
      <translation>دوباره‌کاری</translation>
    </message>
    <message>
      <source>Rework from</source>
      <translation>دوباره‌کاری از</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>سهم</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>The activities that must finish first: ids or names, separated by commas.</source>
      <translation>فعالیت‌هایی که باید پیش‌تر تمام شوند: شناسه یا نام، جداشده با ویرگول.</translation>
    </message>
    <message>
      <source>The cost of each unit by which x differs from the baseline.</source>
      <translation>هزینهٔ هر واحد اختلاف x با خط مبنا.</translation>
    </message>
    <message>
      <source>The earlier activity from which work is done again: an id or a name. Left empty, only this activity is.</source>
      <translation>فعالیت پیشینی که کار از آن تکرار می‌شود: شناسه یا نام. اگر خالی بماند، تنها همین فعالیت تکرار می‌شود.</translation>
    </message>
    <message>
      <source>The fixed number of %1 (m). Left empty, there is no limit, and no project waits.</source>
      <translation>تعداد ثابت %1 (m). اگر خالی باشد، حدی نیست و هیچ پروژه‌ای منتظر نمی‌ماند.</translation>
    </message>
    <message>
      <source>The least x that the optimiser may propose.</source>
      <translation>کمترین x که بهینه‌ساز می‌تواند پیشنهاد کند.</translation>
    </message>
    <message>
      <source>The mean time of the work itself, without waiting (1/μ), as a formula in the resource x, such as 2/x. 0 makes a milestone.</source>
      <translation>میانگین زمان خود کار بدون انتظار (&#x2066;1/μ&#x2069;)، به شکل فرمولی بر حسب منبع x، مانند &#x2066;2/x&#x2069;. مقدار ۰ نقطهٔ عطف می‌سازد.</translation>
    </message>
    <message>
      <source>The mean time of the work itself, without waiting (1/μ), such as 0.2 or 1/5. 0 makes a milestone.</source>
      <translation>میانگین زمان خود کار بدون انتظار (&#x2066;1/μ&#x2069;)، مانند ۰٫۲ یا &#x2066;۱/۵&#x2069; (یک‌پنجم). مقدار ۰ نقطهٔ عطف می‌سازد.</translation>
    </message>
    <message>
      <source>The most x that the optimiser may propose. Left empty, as much as the budget allows.</source>
      <translation>بیشترین x که بهینه‌ساز می‌تواند پیشنهاد کند. اگر خالی باشد، تا جایی که بودجه اجازه دهد.</translation>
    </message>
    <message>
      <source>The number of %1 now at this station (m). Left empty, the least that is stable.</source>
      <translation>تعداد فعلی %1 در این ایستگاه (m). اگر خالی باشد، کمترین تعداد پایدار.</translation>
    </message>
    <message>
      <source>The percentage of projects that need this activity. The others skip it.</source>
      <translation>درصد پروژه‌هایی که به این فعالیت نیاز دارند. بقیه از آن می‌گذرند.</translation>
    </message>
    <message>
      <source>The percentage of times that this activity sends the project back, to do the work again.</source>
      <translation>درصد دفعاتی که این فعالیت پروژه را برای تکرار کار برمی‌گرداند.</translation>
    </message>
    <message>
      <source>The resource now given to this activity. Left empty, the least that is stable.</source>
      <translation>منبعی که اکنون به این فعالیت داده شده است. اگر خالی باشد، کمترین مقدار پایدار.</translation>
    </message>
    <message>
      <source>The share of time that the %1 are busy at the current allocation: arrival rate × mean time ÷ %1 (ρ). At 100% or more, the queue grows without end.</source>
      <translation>سهمی از زمان که هر %1 با تخصیص فعلی مشغول است: نرخ ورود × میانگین زمان ÷ تعداد %1 (ρ). از ۱۰۰٪ به بالا صف بی‌پایان رشد می‌کند.</translation>
    </message>
    <message>
      <source>The team that does it. Activities of one team share its queue. Type a new name to make a team, or leave it empty to give the activity its own %1.</source>
      <translation>تیمی که آن را انجام می‌دهد. فعالیت‌های یک تیم صف مشترک دارند. برای ساختن تیم نام تازه‌ای بنویسید، یا خالی بگذارید تا فعالیت %1 مخصوص خودش را داشته باشد.</translation>
    </message>
    <message>
      <source>The team's cost: a number, or a formula in its size x, such as 4x.</source>
      <translation>هزینهٔ تیم: یک عدد، یا فرمولی بر حسب اندازهٔ آن x، مانند &#x2066;4x&#x2069;.</translation>
    </message>
    <message>
      <source>The time from its arrival within which a project of this kind is on time. Left empty, the project's.</source>
      <translation>مدتی از زمان ورود که پروژهٔ این نوع در آن به‌موقع است. اگر خالی بماند، مهلت پروژه.</translation>
    </message>
    <message>
      <source>The work time's coefficient of variation: its standard deviation over its mean. 0 is a fixed time. The Markov chain assumes 1.</source>
      <translation>ضریب تغییرات زمان کار: انحراف معیار تقسیم بر میانگین. ۰ یعنی زمان ثابت. زنجیرهٔ مارکوف آن را ۱ می‌گیرد.</translation>
    </message>
    <message>
      <source>What the activity is called in diagrams. Without a name, its id is shown.</source>
      <translation>نام فعالیت در نمودارها. اگر نام نداشته باشد، شناسه‌اش نمایش داده می‌شود.</translation>
    </message>
    <message>
      <source>What the team is called.</source>
      <translation>نام تیم.</translation>
    </message>
    <message>
      <source>What this kind of project is called.</source>
      <translation>نام این نوع پروژه.</translation>
    </message>
    <message>
      <source>cv</source>
      <translation>&#x200f;cv</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryEditor</name>
    <message>
      <source>Edit “%1”</source>
      <translation>ویرایش «%1»</translation>
    </message>
    <message numerus="yes">
      <source>Edit “%1” of %Ln activities</source>
      <translation>
        <numerusform>ویرایش «%1» در %Ln فعالیت</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryModel</name>
    <message>
      <source>Activities</source>
      <translation>فعالیت‌ها</translation>
    </message>
    <message>
      <source>At the current allocation.</source>
      <translation>با تخصیص کنونی.</translation>
    </message>
    <message>
      <source>Click to sort by this column.</source>
      <translation>برای مرتب‌سازی بر پایهٔ این ستون کلیک کنید.</translation>
    </message>
    <message>
      <source>Give an activity to a team in its form, or in the Activities table.</source>
      <translation>فعالیت را در فرم خودش یا در جدول «فعالیت‌ها» به تیم بسپارید.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>بار</translation>
    </message>
    <message>
      <source>Mean, simulated</source>
      <translation>میانگین، شبیه‌سازی‌شده</translation>
    </message>
    <message>
      <source>Of arrivals</source>
      <translation>از ورودها</translation>
    </message>
    <message>
      <source>On time, simulated</source>
      <translation>به‌موقع، شبیه‌سازی‌شده</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>The allocation that the optimiser proposes for the goals.</source>
      <translation>تخصیصی که بهینه‌ساز برای آرمان‌ها پیشنهاد می‌کند.</translation>
    </message>
    <message>
      <source>The share, scaled so that all sum to 100%.</source>
      <translation>سهم، به مقیاسی که جمع همه ۱۰۰٪ شود.</translation>
    </message>
    <message>
      <source>milestone</source>
      <translation>نقطهٔ عطف</translation>
    </message>
    <message>
      <source>no queue</source>
      <translation>بدون صف</translation>
    </message>
    <message>
      <source>none came</source>
      <translation>هیچ‌کدام نرسید</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryTable</name>
    <message>
      <source>%1 (%2)</source>
      <translation>&#x200f;%1 (%2)</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>فعالیت‌ها</translation>
    </message>
    <message>
      <source>Add Activity</source>
      <translation>افزودن فعالیت</translation>
    </message>
    <message>
      <source>Add Kind</source>
      <translation>افزودن نوع</translation>
    </message>
    <message>
      <source>Add Team</source>
      <translation>افزودن تیم</translation>
    </message>
    <message>
      <source>Add activity</source>
      <translation>افزودن فعالیت</translation>
    </message>
    <message>
      <source>Add kind</source>
      <translation>افزودن نوع</translation>
    </message>
    <message>
      <source>Add team</source>
      <translation>افزودن تیم</translation>
    </message>
    <message>
      <source>Choose a kind above to enter its own times and chances.</source>
      <translation>برای وارد کردن زمان‌ها و احتمال‌های یک نوع، آن را در بالا برگزینید.</translation>
    </message>
    <message>
      <source>Copy Cells</source>
      <translation>کپی خانه‌ها</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>حذف</translation>
    </message>
    <message numerus="yes">
      <source>Delete %Ln activities</source>
      <translation>
        <numerusform>حذف %Ln فعالیت</numerusform>
      </translation>
    </message>
    <message>
      <source>Delete activity</source>
      <translation>حذف فعالیت</translation>
    </message>
    <message>
      <source>Delete and Bridge the Gap</source>
      <translation>حذف با حفظ ترتیب</translation>
    </message>
    <message>
      <source>Delete kind</source>
      <translation>حذف نوع</translation>
    </message>
    <message>
      <source>Delete team</source>
      <translation>حذف تیم</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>نوع‌ها</translation>
    </message>
    <message>
      <source>Mean time, cv and chance are for “%1”.</source>
      <translation>میانگین زمان، cv و احتمال برای «%1» هستند.</translation>
    </message>
    <message>
      <source>Not changed: %1</source>
      <translation>تغییر نکرد: %1</translation>
    </message>
    <message>
      <source>Original Order</source>
      <translation>ترتیب اصلی</translation>
    </message>
    <message>
      <source>Paste Cells</source>
      <translation>چسباندن خانه‌ها</translation>
    </message>
    <message>
      <source>Sort by This Column</source>
      <translation>مرتب‌سازی بر پایهٔ این ستون</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>تیم‌ها</translation>
    </message>
    <message>
      <source>To give an activity to a team, type the team's name in its form.</source>
      <translation>برای سپردن فعالیت به تیم، نام تیم را در فرم فعالیت بنویسید.</translation>
    </message>
    <message>
      <source>Type to edit a cell. Select several rows to edit them at once.</source>
      <translation>برای ویرایش خانه تایپ کنید. برای ویرایش هم‌زمان، چند ردیف را انتخاب کنید.</translation>
    </message>
    <message numerus="yes">
      <source>What you type goes to all %Ln selected rows.</source>
      <translation>
        <numerusform>آنچه بنویسید در هر %Ln ردیف انتخاب‌شده وارد می‌شود.</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EstimateDialog</name>
    <message>
      <source>Enter all three times.</source>
      <translation>هر سه زمان را وارد کنید.</translation>
    </message>
    <message>
      <source>How long does the work of “%1” take at its present allocation, without waiting?</source>
      <translation>کار «%1» با تخصیص فعلی و بدون انتظار چقدر طول می‌کشد؟</translation>
    </message>
    <message>
      <source>Mean time %1, from (a + 4m + b)/6.
cv %2, from a standard deviation of (b − a)/6.</source>
      <translation>میانگین زمان %1، از &#x2066;(a + 4m + b)/6&#x2069;.
ضریب تغییرات %2، از انحراف معیار &#x2066;(b − a)/6&#x2069;.</translation>
    </message>
    <message>
      <source>Most likely m</source>
      <translation>محتمل m</translation>
    </message>
    <message>
      <source>Optimistic a</source>
      <translation>خوش‌بینانه a</translation>
    </message>
    <message>
      <source>Pessimistic b</source>
      <translation>بدبینانه b</translation>
    </message>
    <message>
      <source>The times must be in order: a ≤ m ≤ b.</source>
      <translation>زمان‌ها باید مرتب باشند: &#x2066;a ≤ m ≤ b&#x2069;.</translation>
    </message>
    <message>
      <source>Three-point estimate</source>
      <translation>برآورد سه‌نقطه‌ای</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Example</name>
    <message>
      <source>&amp;Engine Overhaul</source>
      <translation>&amp;تعمیر اساسی موتور</translation>
    </message>
    <message>
      <source>&amp;House Building</source>
      <translation>&amp;ساخت خانه</translation>
    </message>
    <message>
      <source>&amp;Product Certification</source>
      <translation>&amp;گواهی محصول</translation>
    </message>
    <message>
      <source>&amp;Repair Shop</source>
      <translation>ت&amp;عمیرگاه</translation>
    </message>
    <message>
      <source>A step was added and another dropped since the plan was pinned. What should move?</source>
      <translation>پس از ثبت برنامه یک مرحله افزوده و یکی حذف شده است. چه چیزی باید جابه‌جا شود؟</translation>
    </message>
    <message>
      <source>Agree brief</source>
      <translation>توافق بر شرح کار</translation>
    </message>
    <message>
      <source>Analysts</source>
      <translation>محاسبان</translation>
    </message>
    <message>
      <source>Await parts</source>
      <translation>انتظار قطعه</translation>
    </message>
    <message>
      <source>Calculate loads</source>
      <translation>محاسبهٔ بارها</translation>
    </message>
    <message>
      <source>Check drawings</source>
      <translation>بررسی نقشه‌ها</translation>
    </message>
    <message>
      <source>Client review</source>
      <translation>بازبینی کارفرما</translation>
    </message>
    <message>
      <source>Coat blades</source>
      <translation>پوشش‌دهی پره‌ها</translation>
    </message>
    <message>
      <source>Design &amp;Office</source>
      <translation>&amp;دفتر طراحی</translation>
    </message>
    <message>
      <source>Design office</source>
      <translation>دفتر طراحی</translation>
    </message>
    <message>
      <source>Designers</source>
      <translation>طراحان</translation>
    </message>
    <message>
      <source>Draft concept</source>
      <translation>طرح اولیه</translation>
    </message>
    <message>
      <source>Draw details</source>
      <translation>ترسیم جزئیات</translation>
    </message>
    <message>
      <source>Eleven trades and a milestone, with crews as the resource.</source>
      <translation>یازده رشتهٔ کاری و یک نقطهٔ عطف، با گروه‌های کاری به عنوان منبع.</translation>
    </message>
    <message>
      <source>Engine Overhaul, &amp;Disrupted</source>
      <translation>تعمیر اساسی موتور، با &amp;اختلال</translation>
    </message>
    <message>
      <source>Engine overhaul</source>
      <translation>تعمیر اساسی موتور</translation>
    </message>
    <message>
      <source>Engine overhaul, disrupted</source>
      <translation>تعمیر اساسی موتور، با اختلال</translation>
    </message>
    <message>
      <source>Facade</source>
      <translation>نما</translation>
    </message>
    <message>
      <source>Factory audit</source>
      <translation>ممیزی کارخانه</translation>
    </message>
    <message>
      <source>Fit out</source>
      <translation>نازک‌کاری</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>پی‌ریزی</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>اسکلت</translation>
    </message>
    <message>
      <source>Garden</source>
      <translation>باغچه</translation>
    </message>
    <message>
      <source>Groundwork</source>
      <translation>خاک‌برداری</translation>
    </message>
    <message>
      <source>House building</source>
      <translation>ساخت خانه</translation>
    </message>
    <message>
      <source>Inspect</source>
      <translation>بازرسی</translation>
    </message>
    <message>
      <source>Inspectors</source>
      <translation>بازرسان</translation>
    </message>
    <message>
      <source>Issue certificate</source>
      <translation>صدور گواهی</translation>
    </message>
    <message>
      <source>Its budget allows only one allocation. Choose the Euler scheme for the printed figures.</source>
      <translation>بودجه‌اش فقط یک تخصیص را ممکن می‌کند. برای ارقام چاپ‌شده روش اویلر را انتخاب کنید.</translation>
    </message>
    <message>
      <source>Leads</source>
      <translation>سرپرستان</translation>
    </message>
    <message>
      <source>Mechanics</source>
      <translation>مکانیک‌ها</translation>
    </message>
    <message>
      <source>New design</source>
      <translation>طرح تازه</translation>
    </message>
    <message>
      <source>Order parts</source>
      <translation>سفارش قطعات</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>رنگ‌کاری</translation>
    </message>
    <message>
      <source>Painters</source>
      <translation>رنگ‌کاران</translation>
    </message>
    <message>
      <source>Plaster</source>
      <translation>گچ‌کاری</translation>
    </message>
    <message>
      <source>Plumbing</source>
      <translation>لوله‌کشی</translation>
    </message>
    <message>
      <source>Product certification</source>
      <translation>صدور گواهی محصول</translation>
    </message>
    <message>
      <source>Radio tests</source>
      <translation>آزمون‌های رادیویی</translation>
    </message>
    <message>
      <source>Reassemble</source>
      <translation>مونتاژ</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>تعمیر</translation>
    </message>
    <message>
      <source>Repair Shop with &amp;Generated Records</source>
      <translation>تعمیرگاه با سوا&amp;بق ساختگی</translation>
    </message>
    <message>
      <source>Repair compressor</source>
      <translation>تعمیر کمپرسور</translation>
    </message>
    <message>
      <source>Repair shop</source>
      <translation>تعمیرگاه</translation>
    </message>
    <message>
      <source>Repair turbine</source>
      <translation>تعمیر توربین</translation>
    </message>
    <message>
      <source>Review design</source>
      <translation>بازبینی طرح</translation>
    </message>
    <message>
      <source>Roof</source>
      <translation>سقف</translation>
    </message>
    <message>
      <source>Rush</source>
      <translation>فوری</translation>
    </message>
    <message>
      <source>Safety tests</source>
      <translation>آزمون‌های ایمنی</translation>
    </message>
    <message>
      <source>Service gearbox</source>
      <translation>سرویس گیربکس</translation>
    </message>
    <message>
      <source>Share 30 crews among seven workshops. Drag a goal's slider, and watch the proposal.</source>
      <translation>۳۰ گروه کاری را میان هفت کارگاه تقسیم کنید. لغزندهٔ یک آرمان را بکشید و پیشنهاد را ببینید.</translation>
    </message>
    <message>
      <source>Simulated records, not those of a real shop. Which entries do they correct?</source>
      <translation>سوابق شبیه‌سازی‌شده، نه از کارگاهی واقعی. کدام مقدارها را اصلاح می‌کنند؟</translation>
    </message>
    <message>
      <source>Six single-server stations, whose chain has the 17 states of Table 1.</source>
      <translation>شش ایستگاه با یک خدمت‌دهنده که زنجیره‌شان ۱۷ حالت جدول ۱ را دارد.</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>عادی</translation>
    </message>
    <message>
      <source>Strip down</source>
      <translation>دمونتاژ</translation>
    </message>
    <message>
      <source>Test run</source>
      <translation>راه‌اندازی آزمایشی</translation>
    </message>
    <message>
      <source>The Paper's Table &amp;1</source>
      <translation>جدول &amp;۱ مقاله</translation>
    </message>
    <message>
      <source>The Paper's Table &amp;7</source>
      <translation>جدول &amp;۷ مقاله</translation>
    </message>
    <message>
      <source>The laboratories are fixed, and money makes them faster.</source>
      <translation>آزمایشگاه‌ها ثابت‌اند و پول آن‌ها را سریع‌تر می‌کند.</translation>
    </message>
    <message>
      <source>The paper's Table 1</source>
      <translation>جدول ۱ مقاله</translation>
    </message>
    <message>
      <source>The paper's Table 7</source>
      <translation>جدول ۷ مقاله</translation>
    </message>
    <message>
      <source>Three teams, rework and rush jobs. Where should the next person go?</source>
      <translation>سه تیم، دوباره‌کاری و کارهای فوری. نفر بعدی کجا برود؟</translation>
    </message>
    <message>
      <source>Too many jobs are late. Under What if, find the rule that helps at no cost.</source>
      <translation>کارهای بسیاری دیر می‌شوند. در «چه می‌شود اگر» قاعده‌ای را بیابید که بی‌هزینه کمک می‌کند.</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>طرح مشتق</translation>
    </message>
    <message>
      <source>Weathertight</source>
      <translation>پایان سفت‌کاری</translation>
    </message>
    <message>
      <source>Windows</source>
      <translation>پنجره‌ها</translation>
    </message>
    <message>
      <source>Wiring</source>
      <translation>سیم‌کشی</translation>
    </message>
    <message>
      <source>Write report</source>
      <translation>نوشتن گزارش</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Exporter</name>
    <message>
      <source>&amp;Activities…</source>
      <translation>&amp;فعالیت‌ها…</translation>
    </message>
    <message>
      <source>&amp;Copy Picture</source>
      <translation>&amp;کپی تصویر</translation>
    </message>
    <message>
      <source>&amp;Distribution of the Completion Time…</source>
      <translation>توزیع &amp;زمان تکمیل…</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>خروجی &amp;گرفتن</translation>
    </message>
    <message>
      <source>&amp;Export Picture…</source>
      <translation>&amp;خروجی تصویر…</translation>
    </message>
    <message>
      <source>&amp;Network as DOT…</source>
      <translation>&amp;شبکه به شکل DOT…</translation>
    </message>
    <message>
      <source>&amp;Picture</source>
      <translation>&amp;تصویر</translation>
    </message>
    <message>
      <source>&amp;Print…</source>
      <translation>&amp;چاپ…</translation>
    </message>
    <message>
      <source>&amp;Report as PDF…</source>
      <translation>&amp;گزارش PDF…</translation>
    </message>
    <message>
      <source>&amp;States…</source>
      <translation>&amp;حالت‌ها…</translation>
    </message>
    <message>
      <source>A&amp;llocation…</source>
      <translation>ت&amp;خصیص…</translation>
    </message>
    <message>
      <source>A&amp;oA Network as DOT…</source>
      <translation>شبکهٔ &amp;برداری به شکل DOT…</translation>
    </message>
    <message>
      <source>All &amp;Tables…</source>
      <translation>&amp;همهٔ جدول‌ها…</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>جدول CSV</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>لغو</translation>
    </message>
    <message>
      <source>Copying the picture…</source>
      <translation>در حال کپی تصویر…</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>کارپوشهٔ Excel</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>خروجی گرفتن</translation>
    </message>
    <message>
      <source>Exported to %1.</source>
      <translation>خروجی در %1 ذخیره شد.</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>در حال خروجی گرفتن</translation>
    </message>
    <message>
      <source>Exporting to %1…</source>
      <translation>در حال نوشتن خروجی در %1…</translation>
    </message>
    <message>
      <source>Generator &amp;Q as Matrix Market…</source>
      <translation>&amp;مولد Q به شکل Matrix Market…</translation>
    </message>
    <message>
      <source>Graphviz graph</source>
      <translation>گراف Graphviz</translation>
    </message>
    <message>
      <source>K&amp;inds…</source>
      <translation>ن&amp;وع‌ها…</translation>
    </message>
    <message>
      <source>Matrix Market file</source>
      <translation>پروندهٔ Matrix Market</translation>
    </message>
    <message>
      <source>Nothing was exported. %1</source>
      <translation>خروجی گرفته نشد. %1</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>باز کردن</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>سند PDF</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>تصویر PNG</translation>
    </message>
    <message>
      <source>Printing the report…</source>
      <translation>در حال چاپ گزارش…</translation>
    </message>
    <message>
      <source>Projects &amp;Under Way…</source>
      <translation>&amp;پروژه‌های در جریان…</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>طرح SVG</translation>
    </message>
    <message>
      <source>T&amp;eams…</source>
      <translation>ت&amp;یم‌ها…</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>تصویر در کلیپ‌بورد است.</translation>
    </message>
    <message>
      <source>The report was sent to the printer.</source>
      <translation>گزارش به چاپگر فرستاده شد.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FatesPage</name>
    <message>
      <source>The projects under way, under each plan</source>
      <translation>پروژه‌های در جریان در هر برنامه</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FileKeeper</name>
    <message>
      <source>&amp;Don't Save</source>
      <translation>ذخیره &amp;نشود</translation>
    </message>
    <message>
      <source>&amp;Overwrite</source>
      <translation>&amp;بازنویسی</translation>
    </message>
    <message>
      <source>&amp;Reload</source>
      <translation>&amp;بارگذاری دوباره</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>همهٔ پرونده‌ها (*)</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>دور انداختن</translation>
    </message>
    <message>
      <source>DynPERT did not close properly. It kept an unsaved project (%1).</source>
      <translation>برنامهٔ DynPERT درست بسته نشد. یک پروژهٔ ذخیره‌نشده نگه داشته شده است (%1).</translation>
    </message>
    <message>
      <source>DynPERT did not close properly. It kept your changes to “%1” (%2).</source>
      <translation>برنامهٔ DynPERT درست بسته نشد. تغییرهای شما در «%1» نگه داشته شده است (%2).</translation>
    </message>
    <message>
      <source>DynPERT projects (*.dynpert)</source>
      <translation>پروژه‌های DynPERT (*.dynpert)</translation>
    </message>
    <message>
      <source>Further messages: %1.</source>
      <translation>پیام‌های دیگر: %1.</translation>
    </message>
    <message>
      <source>Keep Mine</source>
      <translation>حفظ نسخهٔ من</translation>
    </message>
    <message>
      <source>Nothing on disk was changed, and your work is still open. You can save it elsewhere.</source>
      <translation>چیزی روی دیسک تغییر نکرد و کارتان هنوز باز است. می‌توانید آن را جای دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <source>Open a Project</source>
      <translation>باز کردن پروژه</translation>
    </message>
    <message>
      <source>Otherwise they will be lost.</source>
      <translation>وگرنه از دست می‌روند.</translation>
    </message>
    <message>
      <source>Overwriting it loses those changes. Saving under another name keeps both.</source>
      <translation>با بازنویسی، آن تغییرها از دست می‌رود. ذخیره با نام دیگر هر دو را نگه می‌دارد.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>بازیابی</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>بارگذاری دوباره</translation>
    </message>
    <message>
      <source>Reload “%1”?</source>
      <translation>«%1» دوباره بارگذاری شود؟</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>ذخیره</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>ذخیره با ن&amp;ام…</translation>
    </message>
    <message>
      <source>Save the Project</source>
      <translation>ذخیرهٔ پروژه</translation>
    </message>
    <message>
      <source>Save the changes to “%1”?</source>
      <translation>تغییرهای «%1» ذخیره شود؟</translation>
    </message>
    <message>
      <source>The project was not saved.</source>
      <translation>پروژه ذخیره نشد.</translation>
    </message>
    <message>
      <source>The work was not recovered.</source>
      <translation>کار بازیابی نشد.</translation>
    </message>
    <message>
      <source>Unsaved changes would not survive a crash. %1</source>
      <translation>تغییرهای ذخیره‌نشده با از کار افتادن برنامه از دست می‌روند. %1</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>بی‌نام</translation>
    </message>
    <message>
      <source>Your unsaved changes will be lost.</source>
      <translation>تغییرهای ذخیره‌نشده‌تان از دست می‌رود.</translation>
    </message>
    <message>
      <source>“%1” has changed on disk since it was opened or saved.</source>
      <translation>«%1» پس از باز یا ذخیره شدن، روی دیسک تغییر کرده است.</translation>
    </message>
    <message>
      <source>“%1” was changed by another program.</source>
      <translation>برنامهٔ دیگری «%1» را تغییر داده است.</translation>
    </message>
    <message>
      <source>“%1” was moved or deleted by another program.</source>
      <translation>برنامهٔ دیگری «%1» را جابه‌جا یا حذف کرده است.</translation>
    </message>
    <message>
      <source>“%1” was not opened.</source>
      <translation>«%1» باز نشد.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FormulaBox</name>
    <message>
      <source>This comes to %1 at x = %2.</source>
      <translation>حاصل در &#x2066;x = %2&#x2069; برابر %1 است.</translation>
    </message>
    <message>
      <source>This comes to %1.</source>
      <translation>حاصل %1 است.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::FormulaLocale</name>
    <message>
      <source>“%1” may be one number or two. Separate the values with “;”.</source>
      <translation>«%1» می‌تواند یک عدد باشد یا دو عدد. مقدارها را با «؛» جدا کنید.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::GoalPanel</name>
    <message>
      <source>&amp;Accept Plan</source>
      <translation>&amp;پذیرش برنامه</translation>
    </message>
    <message>
      <source>&amp;Apply Proposal</source>
      <translation>&amp;اعمال پیشنهاد</translation>
    </message>
    <message>
      <source>&amp;Pin Baseline</source>
      <translation>&amp;ثبت خط مبنا</translation>
    </message>
    <message>
      <source>&amp;Remove Baseline</source>
      <translation>&amp;حذف خط مبنا</translation>
    </message>
    <message>
      <source>&amp;Suggest Goals</source>
      <translation>پیشنهاد آ&amp;رمان‌ها</translation>
    </message>
    <message>
      <source>Accept plan</source>
      <translation>پذیرش برنامه</translation>
    </message>
    <message>
      <source>Already in place</source>
      <translation>اعمال شده است</translation>
    </message>
    <message>
      <source>Apply proposal</source>
      <translation>اعمال پیشنهاد</translation>
    </message>
    <message>
      <source>Cheapest Plan That Is on &amp;Time…</source>
      <translation>ارزان‌&amp;ترین برنامهٔ به‌موقع…</translation>
    </message>
    <message>
      <source>Cheapest Plan That Is on Time</source>
      <translation>ارزان‌ترین برنامهٔ به‌موقع</translation>
    </message>
    <message>
      <source>Cost, at most</source>
      <translation>هزینه، حداکثر</translation>
    </message>
    <message>
      <source>Make the proposal the current allocation and the new baseline.</source>
      <translation>پیشنهاد، تخصیص فعلی و خط مبنای تازه شود.</translation>
    </message>
    <message>
      <source>Make the proposal the current allocation.</source>
      <translation>پیشنهاد، تخصیص فعلی شود.</translation>
    </message>
    <message>
      <source>On time, at least (%)</source>
      <translation>به‌موقع، دست‌کم (٪)</translation>
    </message>
    <message>
      <source>Q&amp;uickest Plan for a Cost…</source>
      <translation>&amp;سریع‌ترین برنامه با هزینهٔ معین…</translation>
    </message>
    <message>
      <source>Quickest Plan for a Cost</source>
      <translation>سریع‌ترین برنامه با هزینهٔ معین</translation>
    </message>
    <message>
      <source>Record the network and its allocation. After a later change, the proposal says what to move.</source>
      <translation>ثبت شبکه و تخصیص آن. پس از هر تغییر، پیشنهاد می‌گوید چه چیزی جابه‌جا شود.</translation>
    </message>
    <message>
      <source>Remove baseline</source>
      <translation>حذف خط مبنا</translation>
    </message>
    <message>
      <source>Set each goal to the best value that the project can reach, with weights that make all goals count alike.</source>
      <translation>گذاشتن هر آرمان روی بهترین مقدار دست‌یافتنی، با وزن‌هایی که همهٔ آرمان‌ها را هم‌ارز کند.</translation>
    </message>
    <message>
      <source>Suggest goals</source>
      <translation>پیشنهاد آرمان‌ها</translation>
    </message>
    <message>
      <source>Suggesting…</source>
      <translation>در حال پیشنهاد…</translation>
    </message>
    <message>
      <source>The goals are replaced by two: the least cost, and a hard limit on the share of projects that are on time.</source>
      <translation>دو آرمان جای آرمان‌های فعلی را می‌گیرند: کمترین هزینه، و حدی قطعی برای سهم پروژه‌های به‌موقع.</translation>
    </message>
    <message>
      <source>The goals are replaced by two: the least mean time, and a hard limit on the cost.</source>
      <translation>دو آرمان جای آرمان‌های فعلی را می‌گیرند: کمترین میانگین زمان، و حدی قطعی برای هزینه.</translation>
    </message>
    <message>
      <source>▲ proposed</source>
      <translation>▲ پیشنهادی</translation>
    </message>
    <message>
      <source>△ current</source>
      <translation>△ فعلی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::GoalRow</name>
    <message>
      <source>%1 points</source>
      <translation>%1 واحد درصد</translation>
    </message>
    <message>
      <source>At least</source>
      <translation>حداقل</translation>
    </message>
    <message>
      <source>At most</source>
      <translation>حداکثر</translation>
    </message>
    <message>
      <source>Change the goal for %1</source>
      <translation>تغییر آرمان %1</translation>
    </message>
    <message>
      <source>Change the weight of %1</source>
      <translation>تغییر وزن %1</translation>
    </message>
    <message>
      <source>Drop the goal for %1</source>
      <translation>کنار گذاشتن آرمان %1</translation>
    </message>
    <message>
      <source>Goal for %1</source>
      <translation>آرمان %1</translation>
    </message>
    <message>
      <source>Hard limit</source>
      <translation>حد قطعی</translation>
    </message>
    <message>
      <source>How far off the two figures above may be, at 95% confidence</source>
      <translation>خطای ممکن دو رقم بالا، با اطمینان ۹۵٪</translation>
    </message>
    <message>
      <source>Its share of all weights is %1.</source>
      <translation>سهم آن از کل وزن‌ها %1 است.</translation>
    </message>
    <message>
      <source>Missed by %1</source>
      <translation>%1 فاصله</translation>
    </message>
    <message>
      <source>Missed by %1 · binding</source>
      <translation>%1 فاصله، تعیین‌کننده</translation>
    </message>
    <message>
      <source>Pursue the goal for %1</source>
      <translation>دنبال کردن آرمان %1</translation>
    </message>
    <message>
      <source>The cost of all activities' resources (f₁).</source>
      <translation>هزینهٔ منابع همهٔ فعالیت‌ها (f₁).</translation>
    </message>
    <message>
      <source>The cost of moving resources away from the baseline (f₅).</source>
      <translation>هزینهٔ جابه‌جایی منابع نسبت به خط مبنا (f₅).</translation>
    </message>
    <message>
      <source>The goal b: the value to aim for. The slider spans what the project can reach.</source>
      <translation>آرمان b: مقداری که می‌خواهید. لغزنده بازهٔ دست‌یافتنی پروژه را می‌پوشاند.</translation>
    </message>
    <message>
      <source>The mean time from a project's arrival until it is done (f₂).</source>
      <translation>میانگین زمان از ورود پروژه تا تکمیل آن (f₂).</translation>
    </message>
    <message>
      <source>The share of projects that are done by the deadline (f₄).</source>
      <translation>سهم پروژه‌هایی که تا مهلت تمام می‌شوند (f₄).</translation>
    </message>
    <message>
      <source>The variance of that time (f₃). The smaller it is, the surer a promised date.</source>
      <translation>واریانس این زمان (f₃). هر چه کمتر باشد، تاریخ وعده‌داده مطمئن‌تر است.</translation>
    </message>
    <message>
      <source>The weight c: how far this goal may give way, compared with the others. A smaller weight is stricter, and 0, at the slider's start, is a hard limit.</source>
      <translation>وزن c: این آرمان در مقایسه با بقیه چقدر می‌تواند کوتاه بیاید. وزن کمتر سخت‌گیرانه‌تر است و ۰، در آغاز لغزنده، حد قطعی است.</translation>
    </message>
    <message>
      <source>This goal does not bind: easing it would not lower z for this allocation.</source>
      <translation>این آرمان تعیین‌کننده نیست: آسان‌تر کردنش z را برای این تخصیص کم نمی‌کند.</translation>
    </message>
    <message>
      <source>This goal is binding: it is what keeps z from being lower. Ease it, and the other goals can improve.</source>
      <translation>این آرمان تعیین‌کننده است: همین آرمان نمی‌گذارد z کمتر شود. اگر آن را آسان‌تر بگیرید، آرمان‌های دیگر می‌توانند بهتر شوند.</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>وزن</translation>
    </message>
    <message>
      <source>Weight of %1</source>
      <translation>وزن %1</translation>
    </message>
    <message>
      <source>With the current allocation</source>
      <translation>با تخصیص فعلی</translation>
    </message>
    <message>
      <source>With the proposal</source>
      <translation>با پیشنهاد</translation>
    </message>
    <message>
      <source>✓ Hard limit, kept</source>
      <translation>✓ حد قطعی، رعایت شد</translation>
    </message>
    <message>
      <source>✓ Hard limit, kept · binding</source>
      <translation>✓ حد قطعی، رعایت شد، تعیین‌کننده</translation>
    </message>
    <message>
      <source>✓ Met</source>
      <translation>✓ برآورده</translation>
    </message>
    <message>
      <source>✓ Met · binding</source>
      <translation>✓ برآورده، تعیین‌کننده</translation>
    </message>
    <message>
      <source>✗ Hard limit, broken by %1</source>
      <translation>✗ حد قطعی، %1 فراتر</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::HelpWindow</name>
    <message>
      <source>Explanation</source>
      <translation>توضیح</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>راهنما</translation>
    </message>
    <message>
      <source>No topic has these words.</source>
      <translation>هیچ موضوعی این واژه‌ها را ندارد.</translation>
    </message>
    <message>
      <source>Search the help</source>
      <translation>جست‌وجو در راهنما</translation>
    </message>
    <message>
      <source>See also: %1</source>
      <translation>همچنین ببینید: %1</translation>
    </message>
    <message>
      <source>Terms</source>
      <translation>اصطلاح‌ها</translation>
    </message>
    <message>
      <source>Topics</source>
      <translation>موضوع‌ها</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>نماها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ImportDialog</name>
    <message>
      <source>&amp;Import</source>
      <translation>&amp;وارد کردن</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>&amp;وارد کردن…</translation>
    </message>
    <message>
      <source>&amp;Project</source>
      <translation>&amp;پروژه</translation>
    </message>
    <message>
      <source>Ac&amp;tivities</source>
      <translation>&amp;فعالیت‌ها</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>همهٔ پرونده‌ها (*)</translation>
    </message>
    <message>
      <source>C&amp;olumns</source>
      <translation>&amp;ستون‌ها</translation>
    </message>
    <message>
      <source>Import Copied Ce&amp;lls…</source>
      <translation>وارد کردن خانه‌های &amp;کپی‌شده…</translation>
    </message>
    <message>
      <source>Import a Plan</source>
      <translation>وارد کردن برنامه</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Tables, schedules and benchmarks (%1)</source>
      <translation>جدول‌ها، برنامه‌های زمان‌بندی و مسئله‌های معیار (%1)</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>تیم‌ها</translation>
    </message>
    <message>
      <source>The clipboard</source>
      <translation>کلیپ‌بورد</translation>
    </message>
    <message>
      <source>The imported activities</source>
      <translation>فعالیت‌های واردشده</translation>
    </message>
    <message>
      <source>The imported teams</source>
      <translation>تیم‌های واردشده</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>«%1»</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ImportReport</name>
    <message>
      <source>%1 · Teams: %L2</source>
      <translation>%1 — تیم‌ها: %L2</translation>
    </message>
    <message>
      <source>%L1 more</source>
      <translation>%L1 مورد دیگر</translation>
    </message>
    <message>
      <source>Activities: %L1 · Links: %L2</source>
      <translation>فعالیت‌ها: %L1 — رابطه‌ها: %L2</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>تخصیص</translation>
    </message>
    <message>
      <source>CV</source>
      <translation>ضریب تغییرات</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>هزینه</translation>
    </message>
    <message>
      <source>Done by</source>
      <translation>انجام‌دهنده</translation>
    </message>
    <message>
      <source>ID</source>
      <translation>شناسه</translation>
    </message>
    <message>
      <source>Its activities</source>
      <translation>فعالیت‌های آن</translation>
    </message>
    <message>
      <source>MS Project XML</source>
      <translation>MS Project XML</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>بیشینه</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>میانگین زمان</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>کمینه</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <source>Predecessors</source>
      <translation>پیش‌نیازها</translation>
    </message>
    <message>
      <source>Servers</source>
      <translation>خدمت‌دهنده</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>a GanttProject file</source>
      <translation>پروندهٔ GanttProject</translation>
    </message>
    <message>
      <source>a PSPLIB benchmark</source>
      <translation>مسئلهٔ معیار PSPLIB</translation>
    </message>
    <message>
      <source>a Patterson benchmark</source>
      <translation>مسئلهٔ معیار Patterson</translation>
    </message>
    <message>
      <source>a Primavera file</source>
      <translation>پروندهٔ Primavera</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>جدول</translation>
    </message>
    <message>
      <source>a workbook</source>
      <translation>کارپوشه</translation>
    </message>
    <message>
      <source>its own servers</source>
      <translation>خدمت‌دهنده‌های خودش</translation>
    </message>
    <message>
      <source>milestone</source>
      <translation>نقطهٔ عطف</translation>
    </message>
    <message>
      <source>nobody: a wait</source>
      <translation>هیچ‌کس: وقفه</translation>
    </message>
    <message>
      <source>projects per %1. The file has no rate, so enter yours.</source>
      <translation>پروژه در هر %1. پرونده نرخ ندارد، پس نرخ خود را وارد کنید.</translation>
    </message>
    <message>
      <source>unit of time</source>
      <translation>واحد زمان</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ImportSettings</name>
    <message>
      <source>&amp;Arrival rate λ</source>
      <translation>&amp;نرخ ورود λ</translation>
    </message>
    <message>
      <source>C&amp;V of fixed durations</source>
      <translation>&amp;ضریب تغییرات مدت‌های ثابت</translation>
    </message>
    <message>
      <source>How much a duration varies from one project to the next: its standard deviation over its mean. 0 is always the same, and 1 is exponential.</source>
      <translation>اینکه یک مدت از پروژه‌ای به پروژهٔ دیگر چقدر تغییر می‌کند: انحراف معیارش تقسیم بر میانگینش. ۰ همیشه یکسان است و ۱ نمایی.</translation>
    </message>
    <message>
      <source>Markov chain</source>
      <translation>زنجیرهٔ مارکوف</translation>
    </message>
    <message>
      <source>Mode&amp;l</source>
      <translation>مد&amp;ل</translation>
    </message>
    <message>
      <source>Real queues</source>
      <translation>صف‌های واقعی</translation>
    </message>
    <message>
      <source>The real queues keep the file's resources, lags and progress. The paper's Markov chain leaves them out, and is solved exactly.</source>
      <translation>صف‌های واقعی منابع، تأخیرها و پیشرفتِ پرونده را نگه می‌دارند. زنجیرهٔ مارکوفِ مقاله آن‌ها را کنار می‌گذارد و دقیق حل می‌شود.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::InputsPage</name>
    <message>
      <source>All</source>
      <translation>همه</translation>
    </message>
    <message>
      <source>Measured in the records, not fitted. Tick those to use in the project.</source>
      <translation>اندازه‌گیری‌شده در سوابق، بدون برازش. آن‌هایی را که باید در پروژه به کار روند علامت بزنید.</translation>
    </message>
    <message>
      <source>Take over %L1</source>
      <translation>پذیرش %L1 مورد</translation>
    </message>
    <message>
      <source>Take over measured inputs</source>
      <translation>پذیرش ورودی‌های اندازه‌گیری‌شده</translation>
    </message>
    <message>
      <source>The measured inputs</source>
      <translation>ورودی‌های اندازه‌گیری‌شده</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::InsightText</name>
    <message>
      <source>%1: %2</source>
      <translation>&#x200f;%1: %2</translation>
    </message>
    <message>
      <source>Allocation: %1</source>
      <translation>تخصیص: %1</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::LanguageMenu</name>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;زبان</translation>
    </message>
    <message>
      <source>Follow the &amp;System</source>
      <translation>مطابق &amp;سیستم</translation>
    </message>
    <message>
      <source>Translated by a language model</source>
      <translation>ترجمهٔ یک مدل زبانی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ListText</name>
    <message>
      <source>; </source>
      <translation>؛ </translation>
    </message>
    <message>
      <source>and %L1 more</source>
      <translation>و %L1 مورد دیگر</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MainWindow</name>
    <message>
      <source>&amp;About DynPERT</source>
      <translation>&amp;دربارهٔ DynPERT</translation>
    </message>
    <message>
      <source>&amp;Clear the List</source>
      <translation>&amp;پاک کردن فهرست</translation>
    </message>
    <message>
      <source>&amp;Close Window</source>
      <translation>ب&amp;ستن پنجره</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>&amp;تیره</translation>
    </message>
    <message>
      <source>&amp;Getting Started</source>
      <translation>&amp;شروع کار</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>&amp;روشن</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>&amp;جدید</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;باز کردن…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;خروج</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>بازنشانی &amp;چیدمان</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;ذخیره</translation>
    </message>
    <message>
      <source>A&amp;ppearance</source>
      <translation>&amp;ظاهر</translation>
    </message>
    <message>
      <source>About DynPERT</source>
      <translation>دربارهٔ DynPERT</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>فعالیت‌ها</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <source>Add a Project Under &amp;Way</source>
      <translation>افزودن پروژهٔ در &amp;جریان</translation>
    </message>
    <message>
      <source>AoA network</source>
      <translation>شبکهٔ برداری</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>زمان تکمیل</translation>
    </message>
    <message>
      <source>Follow the &amp;System</source>
      <translation>مطابق &amp;سیستم</translation>
    </message>
    <message>
      <source>Free software under the GNU General Public License, version 3 or later, with no warranty. Built with Qt %1, QCustomPlot, Eigen, NLopt and muParser.</source>
      <translation>نرم‌افزار آزاد با پروانهٔ عمومی همگانی گنو، نسخهٔ ۳ یا بالاتر، بدون هیچ ضمانتی. ساخته‌شده با &#x2066;Qt %1&#x2069;، QCustomPlot، Eigen، NLopt و muParser.</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>آرمان‌ها</translation>
    </message>
    <message>
      <source>Help on This &amp;View</source>
      <translation>&amp;راهنمای این نما</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>نوع‌ها</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>مدل</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>شبکه</translation>
    </message>
    <message>
      <source>New &amp;Window</source>
      <translation>&amp;پنجرهٔ جدید</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>پرونده‌های اخی&amp;ر</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>مشکل‌ها</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Re&amp;compute</source>
      <translation>&amp;محاسبهٔ دوباره</translation>
    </message>
    <message>
      <source>Read Recor&amp;ds…</source>
      <translation>خوان&amp;دن سوابق…</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>بازتخصیص</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>سوابق</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>ذخیره با ن&amp;ام…</translation>
    </message>
    <message>
      <source>Saved to %1</source>
      <translation>در %1 ذخیره شد</translation>
    </message>
    <message>
      <source>Shares resources among the activities of projects that keep arriving, and shows what to move when the network changes.</source>
      <translation>منابع را میان فعالیت‌های پروژه‌هایی که پیوسته می‌رسند تقسیم می‌کند و نشان می‌دهد با تغییر شبکه چه چیزی باید جابه‌جا شود.</translation>
    </message>
    <message>
      <source>States</source>
      <translation>حالت‌ها</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>ایستگاه‌ها</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>تیم‌ها</translation>
    </message>
    <message>
      <source>The model is that of Yaghoubi, Noori and Bagherpour, “Resource allocation in multi-server dynamic PERT networks using multi-objective programming and Markov process”.</source>
      <translation>مدل از یعقوبی، نوری و باقرپور است: «&#x2066;Resource allocation in multi-server dynamic PERT networks using multi-objective programming and Markov process&#x2069;».</translation>
    </message>
    <message>
      <source>The translations were made by a language model, and no native speaker has checked them.</source>
      <translation>ترجمه‌ها کار یک مدل زبانی است و هیچ گویشور بومی آن‌ها را بازبینی نکرده است.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>امروز</translation>
    </message>
    <message>
      <source>Trade-offs</source>
      <translation>موازنه</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>چه می‌شود اگر</translation>
    </message>
    <message>
      <source>Working Calen&amp;dar…</source>
      <translation>ت&amp;قویم کاری…</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MappingEditor</name>
    <message>
      <source>&amp;Durations in</source>
      <translation>واحد &amp;مدت</translation>
    </message>
    <message>
      <source>Active</source>
      <translation>فعال</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>تخصیص</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>By bold rows</source>
      <translation>با سطرهای پررنگ</translation>
    </message>
    <message>
      <source>By dates</source>
      <translation>با تاریخ‌ها</translation>
    </message>
    <message>
      <source>By dotted ids</source>
      <translation>با شناسه‌های نقطه‌دار</translation>
    </message>
    <message>
      <source>By groups</source>
      <translation>با گروه‌ها</translation>
    </message>
    <message>
      <source>By indents</source>
      <translation>با تورفتگی‌ها</translation>
    </message>
    <message>
      <source>CV</source>
      <translation>ضریب تغییرات</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>احتمال</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>Comma (1,5)</source>
      <translation>ویرگول (1,5)</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>هزینه</translation>
    </message>
    <message>
      <source>Cost per server</source>
      <translation>هزینهٔ هر خدمت‌دهنده</translation>
    </message>
    <message>
      <source>Day first (31/12)</source>
      <translation>نخست روز (&#x2066;31/12&#x2069;)</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>روز</translation>
    </message>
    <message>
      <source>Decimal &amp;mark</source>
      <translation>ممی&amp;ز</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>مدت</translation>
    </message>
    <message>
      <source>Events (1-2)</source>
      <translation>رویدادها (&#x2066;1-2&#x2069;)</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>پایان</translation>
    </message>
    <message>
      <source>For a kind</source>
      <translation>برای یک نوع</translation>
    </message>
    <message>
      <source>From event</source>
      <translation>رویداد آغاز</translation>
    </message>
    <message>
      <source>Hidde&amp;n rows</source>
      <translation>سطرهای پن&amp;هان</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <source>ID</source>
      <translation>شناسه</translation>
    </message>
    <message>
      <source>Lag</source>
      <translation>تأخیر</translation>
    </message>
    <message>
      <source>Leave them out</source>
      <translation>کنار گذاشته شوند</translation>
    </message>
    <message>
      <source>Link type</source>
      <translation>نوع رابطه</translation>
    </message>
    <message>
      <source>Max</source>
      <translation>بیشینه</translation>
    </message>
    <message>
      <source>Milestone</source>
      <translation>نقطهٔ عطف</translation>
    </message>
    <message>
      <source>Min</source>
      <translation>کمینه</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>شیوه</translation>
    </message>
    <message>
      <source>Month first (12/31)</source>
      <translation>نخست ماه (&#x2066;12/31&#x2069;)</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>ماه</translation>
    </message>
    <message>
      <source>Most likely</source>
      <translation>محتمل</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <source>None</source>
      <translation>هیچ</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>بدون استفاده</translation>
    </message>
    <message>
      <source>O&amp;rder of the dates</source>
      <translation>تر&amp;تیب تاریخ‌ها</translation>
    </message>
    <message>
      <source>Optimistic</source>
      <translation>خوش‌بینانه</translation>
    </message>
    <message>
      <source>Outline level</source>
      <translation>سطح ساختار</translation>
    </message>
    <message>
      <source>Parent</source>
      <translation>والد</translation>
    </message>
    <message>
      <source>Pessimistic</source>
      <translation>بدبینانه</translation>
    </message>
    <message>
      <source>Point (1.5)</source>
      <translation>نقطه (1.5)</translation>
    </message>
    <message>
      <source>Position X</source>
      <translation>موقعیت X</translation>
    </message>
    <message>
      <source>Position Y</source>
      <translation>موقعیت Y</translation>
    </message>
    <message>
      <source>Predecessors</source>
      <translation>پیش‌نیازها</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>پیشرفت</translation>
    </message>
    <message>
      <source>Read them</source>
      <translation>خوانده شوند</translation>
    </message>
    <message>
      <source>Rework chance</source>
      <translation>احتمال دوباره‌کاری</translation>
    </message>
    <message>
      <source>Rework from</source>
      <translation>دوباره‌کاری از</translation>
    </message>
    <message>
      <source>Servers</source>
      <translation>خدمت‌دهنده</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>شروع</translation>
    </message>
    <message>
      <source>Successors</source>
      <translation>پس‌نیازها</translation>
    </message>
    <message>
      <source>Summar&amp;y rows</source>
      <translation>سطرهای &amp;خلاصه</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>خلاصه</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>To event</source>
      <translation>رویداد پایان</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>واحد</translation>
    </message>
    <message>
      <source>WBS</source>
      <translation>کد WBS</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>وقفه</translation>
    </message>
    <message>
      <source>Weeks</source>
      <translation>هفته</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>سال</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MarginalsReport</name>
    <message>
      <source>%1 (above its max)</source>
      <translation>%1 (بالای بیشینه)</translation>
    </message>
    <message>
      <source>%1 (below its min)</source>
      <translation>%1 (زیر کمینه)</translation>
    </message>
    <message>
      <source>%1: %2 %3</source>
      <translation>&#x200f;%1: %2 %3</translation>
    </message>
    <message>
      <source>%1: change</source>
      <translation>%1: تغییر</translation>
    </message>
    <message>
      <source>From %1 simulated projects, with 95% intervals.</source>
      <translation>از %1 پروژهٔ شبیه‌سازی‌شده، با بازه‌های ۹۵٪.</translation>
    </message>
    <message>
      <source>Sampled from %1 projects of the model, with 95% intervals.</source>
      <translation>نمونه‌ای از %1 پروژهٔ مدل، با بازه‌های ۹۵٪.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>ایستگاه</translation>
    </message>
    <message>
      <source>Team or station</source>
      <translation>تیم یا ایستگاه</translation>
    </message>
    <message>
      <source>The change</source>
      <translation>تغییر</translation>
    </message>
    <message>
      <source>overloads</source>
      <translation>اضافه‌بار</translation>
    </message>
    <message>
      <source>points</source>
      <translation>واحد درصد</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MarginalsView</name>
    <message>
      <source>No station can spare a unit.</source>
      <translation>هیچ ایستگاهی واحد اضافه ندارد.</translation>
    </message>
    <message>
      <source>No station can take another unit.</source>
      <translation>هیچ ایستگاهی واحد دیگری نمی‌پذیرد.</translation>
    </message>
    <message>
      <source>One less</source>
      <translation>یکی کمتر</translation>
    </message>
    <message>
      <source>One more</source>
      <translation>یکی بیشتر</translation>
    </message>
    <message>
      <source>One unit more or less</source>
      <translation>یک واحد بیشتر یا کمتر</translation>
    </message>
    <message>
      <source>Rank by</source>
      <translation>رتبه‌بندی با</translation>
    </message>
    <message>
      <source>Ranking the stations</source>
      <translation>رتبه‌بندی ایستگاه‌ها</translation>
    </message>
    <message>
      <source>Stations ranked by the effect of one unit</source>
      <translation>رتبهٔ ایستگاه‌ها بر پایهٔ اثر یک واحد</translation>
    </message>
    <message>
      <source>The effect of one unit</source>
      <translation>اثر یک واحد</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MatchEditor</name>
    <message>
      <source>Add all that are left out</source>
      <translation>افزودن همهٔ کنارگذاشته‌ها</translation>
    </message>
    <message>
      <source>Add it as a new activity</source>
      <translation>افزودن به‌عنوان فعالیت تازه</translation>
    </message>
    <message>
      <source>An added activity has its measured time and chance, and no links yet.</source>
      <translation>فعالیت افزوده زمان و احتمال اندازه‌گیری‌شده‌اش را دارد، و هنوز رابطه‌ای ندارد.</translation>
    </message>
    <message>
      <source>In the network</source>
      <translation>در شبکه</translation>
    </message>
    <message>
      <source>In the records</source>
      <translation>در سوابق</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>کنار گذاشتن</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>گذرها</translation>
    </message>
    <message>
      <source>The activities of the records</source>
      <translation>فعالیت‌های سوابق</translation>
    </message>
    <message>
      <source>What “%1” is in the network</source>
      <translation>«%1» در شبکه کدام است</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Menus</name>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;ویرایش</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;پرونده</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;راهنما</translation>
    </message>
    <message>
      <source>&amp;Network</source>
      <translation>&amp;شبکه</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;برنامه</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;نما</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>&amp;مثال‌ها</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>نوار ابزار</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MethodMenu</name>
    <message>
      <source>&amp;Automatic</source>
      <translation>&amp;خودکار</translation>
    </message>
    <message>
      <source>&amp;Count the grid</source>
      <translation>&amp;شمارش گام‌ها</translation>
    </message>
    <message>
      <source>&amp;Exact</source>
      <translation>&amp;دقیق</translation>
    </message>
    <message>
      <source>&amp;Horizon</source>
      <translation>ا&amp;فق</translation>
    </message>
    <message>
      <source>&amp;Method</source>
      <translation>ر&amp;وش</translation>
    </message>
    <message>
      <source>&amp;Sampled</source>
      <translation>&amp;نمونه‌گیری</translation>
    </message>
    <message>
      <source>&amp;Steps R</source>
      <translation>تعداد &amp;گام R</translation>
    </message>
    <message>
      <source>Always solves the chain exactly, and refuses one that is too large.</source>
      <translation>همیشه زنجیره را دقیق حل می‌کند و زنجیرهٔ بیش از حد بزرگ را نمی‌پذیرد.</translation>
    </message>
    <message>
      <source>E&amp;uler Scheme…</source>
      <translation>روش &amp;اویلر…</translation>
    </message>
    <message>
      <source>Estimates the same model by Monte Carlo, with 95% intervals.</source>
      <translation>همان مدل را به روش مونت‌کارلو و با بازه‌های ۹۵٪ برآورد می‌کند.</translation>
    </message>
    <message>
      <source>Euler Scheme</source>
      <translation>روش اویلر</translation>
    </message>
    <message>
      <source>From 0, as in the printed equation</source>
      <translation>از ۰، مانند معادلهٔ چاپ‌شده</translation>
    </message>
    <message>
      <source>From 1, as in Table 7</source>
      <translation>از ۱، مانند جدول ۷</translation>
    </message>
    <message>
      <source>Solves the chain exactly where that is affordable, and samples otherwise.</source>
      <translation>هر جا شدنی باشد زنجیره را دقیق حل می‌کند و در غیر این صورت نمونه می‌گیرد.</translation>
    </message>
    <message>
      <source>The paper's model (18) takes R steps over a horizon, and leaves out the projects that take longer. Use it to compare with published figures.</source>
      <translation>مدل (۱۸) مقاله در یک افق R گام برمی‌دارد و پروژه‌های طولانی‌تر را کنار می‌گذارد. آن را برای مقایسه با ارقام منتشرشده به کار ببرید.</translation>
    </message>
    <message>
      <source>The paper's time grid, for comparison with published figures.</source>
      <translation>گام‌بندی زمانی مقاله، برای مقایسه با ارقام منتشرشده.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ModelComparison</name>
    <message>
      <source>Comparing the models</source>
      <translation>در حال مقایسهٔ مدل‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ModelSwitch</name>
    <message>
      <source>Mar&amp;kov Chain</source>
      <translation>&amp;زنجیرهٔ مارکوف</translation>
    </message>
    <message>
      <source>Plan on the Markov chain</source>
      <translation>برنامه‌ریزی با زنجیرهٔ مارکوف</translation>
    </message>
    <message>
      <source>Plan on the paper's Markov chain. It is solved exactly and proves its best plan, but takes every cv as 1 and the stations as independent.</source>
      <translation>برنامه‌ریزی با زنجیرهٔ مارکوف مقاله. دقیق حل می‌شود و بهترین برنامه‌اش را اثبات می‌کند، اما هر cv را ۱ و ایستگاه‌ها را مستقل می‌گیرد.</translation>
    </message>
    <message>
      <source>Plan on the real queues</source>
      <translation>برنامه‌ریزی با صف‌های واقعی</translation>
    </message>
    <message>
      <source>Plan on the simulated queues, with each activity's cv, teams, kinds and rework. Figures come with their errors.</source>
      <translation>برنامه‌ریزی با صف‌های شبیه‌سازی‌شده، با cv هر فعالیت، تیم‌ها، نوع‌ها و دوباره‌کاری. عددها با خطایشان می‌آیند.</translation>
    </message>
    <message>
      <source>Real &amp;Queues</source>
      <translation>&amp;صف‌های واقعی</translation>
    </message>
    <message>
      <source>The Markov chain cannot hold this entry, so this project is now planned on the real queues.</source>
      <translation>زنجیرهٔ مارکوف این مقدار را در بر نمی‌گیرد، پس این پروژه اکنون با صف‌های واقعی برنامه‌ریزی می‌شود.</translation>
    </message>
    <message>
      <source>The Markov chain takes every cv as 1, so this project is now planned on the real queues.</source>
      <translation>زنجیرهٔ مارکوف هر cv را ۱ می‌گیرد، پس این پروژه اکنون با صف‌های واقعی برنامه‌ریزی می‌شود.</translation>
    </message>
    <message>
      <source>This project has work times whose cv is not 1. The Markov chain ignores that, so its figures may be far off.</source>
      <translation>این پروژه زمان‌های کاری دارد که cv آن‌ها ۱ نیست. زنجیرهٔ مارکوف این را نادیده می‌گیرد، پس ارقامش شاید بسیار دور از واقع باشد.</translation>
    </message>
    <message>
      <source>Use the real queues</source>
      <translation>استفاده از صف‌های واقعی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MovesPage</name>
    <message>
      <source>Allocation before and after</source>
      <translation>تخصیص پیش و پس از تغییر</translation>
    </message>
    <message>
      <source>As allocated now. %1</source>
      <translation>با تخصیص فعلی. %1</translation>
    </message>
    <message>
      <source>Changes to the network</source>
      <translation>تغییرهای شبکه</translation>
    </message>
    <message>
      <source>Comparing with the baseline</source>
      <translation>مقایسه با خط مبنا</translation>
    </message>
    <message>
      <source>Reactive plan. %1</source>
      <translation>برنامهٔ واکنشی. %1</translation>
    </message>
    <message>
      <source>Who goes where</source>
      <translation>چه کسی کجا می‌رود</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::MovesReport</name>
    <message>
      <source>%1 freed: %2 · Added: %3 · Change cost: %4</source>
      <translation>%1 آزادشده: %2 · افزوده: %3 · هزینهٔ تغییر: %4</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <source>Add %1 to “%2”</source>
      <translation>افزودن %1 به «%2»</translation>
    </message>
    <message>
      <source>After</source>
      <translation>پس از تغییر</translation>
    </message>
    <message>
      <source>Altered the work or cost of “%1”</source>
      <translation>کار یا هزینهٔ «%1» تغییر کرد</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>پیش از تغییر</translation>
    </message>
    <message>
      <source>Before ▭  After ▬</source>
      <translation>پیش ▭  پس ▬</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>Changes to the network</source>
      <translation>تغییرهای شبکه</translation>
    </message>
    <message>
      <source>Deleted “%1”</source>
      <translation>حذف شد: «%1»</translation>
    </message>
    <message>
      <source>In the baseline</source>
      <translation>در خط مبنا</translation>
    </message>
    <message>
      <source>Inserted “%1”</source>
      <translation>درج شد: «%1»</translation>
    </message>
    <message>
      <source>Linked %1 → %2</source>
      <translation>وصل شد: %1 ← %2</translation>
    </message>
    <message>
      <source>Move %1 from “%2” to “%3”</source>
      <translation>انتقال %1 از «%2» به «%3»</translation>
    </message>
    <message>
      <source>Nobody moves</source>
      <translation>کسی جابه‌جا نمی‌شود</translation>
    </message>
    <message>
      <source>None since it was pinned</source>
      <translation>از زمان ثبت تغییری نبوده است</translation>
    </message>
    <message>
      <source>Release %1 from “%2”</source>
      <translation>آزاد کردن %1 از «%2»</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>The activity's cost of each unit of change, times the units changed. Deleting costs nothing.</source>
      <translation>هزینهٔ هر واحد تغییر فعالیت ضرب در واحدهای تغییرکرده. حذف هزینه‌ای ندارد.</translation>
    </message>
    <message>
      <source>Unlinked %1 → %2</source>
      <translation>جدا شد: %1 ← %2</translation>
    </message>
    <message>
      <source>Who goes where</source>
      <translation>چه کسی کجا می‌رود</translation>
    </message>
    <message>
      <source>deleted</source>
      <translation>حذف‌شده</translation>
    </message>
    <message>
      <source>new</source>
      <translation>جدید</translation>
    </message>
    <message>
      <source>“%1” has enough work for %2 (in the baseline: %3)</source>
      <translation>«%1» برای %2 کار دارد (در خط مبنا: %3)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NetworkFigure</name>
    <message>
      <source>An arrow leads from an activity to one that waits for it. Each box has the activity's allocation (3→4 where a change is proposed) and its load now.</source>
      <translation>هر پیکان از یک فعالیت به فعالیتی می‌رود که منتظر آن است. هر جعبه تخصیص فعالیت (&#x2066;۳→۴&#x2069; اگر تغییری پیشنهاد شده باشد) و بار فعلی آن را نشان می‌دهد.</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>شبکه</translation>
    </message>
    <message>
      <source>Network, part %1 of %2</source>
      <translation>شبکه، بخش %1 از %2</translation>
    </message>
    <message>
      <source>The numbered parts are enlarged at the end of this report.</source>
      <translation>بخش‌های شماره‌دار در پایان این گزارش بزرگ شده‌اند.</translation>
    </message>
    <message>
      <source>This network is too large to read on paper; enlarge it on a screen.</source>
      <translation>این شبکه برای خواندن روی کاغذ بیش از حد بزرگ است؛ آن را روی نمایشگر بزرگ کنید.</translation>
    </message>
    <message>
      <source>With a team's name, both are the team's. A box that is round on the right is a wait, a percentage above a box is its chance, and a dashed arrow is rework.</source>
      <translation>اگر نام تیم آمده باشد، هر دو از آنِ تیم هستند. کادری که سمت راستش گرد است وقفه است، درصد بالای کادر احتمال آن است و پیکان خط‌چین دوباره‌کاری است.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NetworkPreview</name>
    <message>
      <source>Longest path: %1, by mean times and without queueing</source>
      <translation>طولانی‌ترین مسیر: %1، با میانگین زمان‌ها و بدون صف</translation>
    </message>
    <message>
      <source>No network yet</source>
      <translation>هنوز شبکه‌ای نیست</translation>
    </message>
    <message>
      <source>The imported network</source>
      <translation>شبکهٔ واردشده</translation>
    </message>
    <message>
      <source>The network is too large to draw here, so only its longest path is shown.</source>
      <translation>شبکه برای رسم در اینجا بیش از حد بزرگ است، پس فقط طولانی‌ترین مسیرش نشان داده می‌شود.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NetworkView</name>
    <message>
      <source>%1: click an activity to set it in hand, done or to do. Esc ends this.</source>
      <translation>%1: با کلیک، فعالیت در دست انجام، انجام‌شده یا مانده می‌شود. Esc آن را پایان می‌دهد.</translation>
    </message>
    <message>
      <source>&amp;Rework: “%1” Sends Projects Back to “%2”</source>
      <translation>&amp;دوباره‌کاری: «%1» پروژه‌ها را به «%2» برمی‌گرداند</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>لغو</translation>
    </message>
    <message>
      <source>Double-click to add the first activity</source>
      <translation>برای افزودن نخستین فعالیت دوبار کلیک کنید</translation>
    </message>
    <message>
      <source>Find by name or id</source>
      <translation>یافتن با نام یا شناسه</translation>
    </message>
    <message>
      <source>Link to the activity…</source>
      <translation>وصل کردن به فعالیت…</translation>
    </message>
    <message>
      <source>Network of activities</source>
      <translation>شبکهٔ فعالیت‌ها</translation>
    </message>
    <message>
      <source>Rest&amp;ore from the Baseline</source>
      <translation>با&amp;زیابی از خط مبنا</translation>
    </message>
    <message>
      <source>Tea&amp;m</source>
      <translation>&amp;تیم</translation>
    </message>
    <message>
      <source>Then drag from its right edge to add the one that follows.
By keyboard: A adds an activity, S a successor, and L a link.</source>
      <translation>سپس از لبهٔ راست آن بکشید تا فعالیت بعدی افزوده شود.
با صفحه‌کلید: A فعالیت، S پس‌نیاز و L رابطه می‌افزاید.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Notice</name>
    <message>
      <source>%1 Further problems: %2.</source>
      <translation>%1 مشکل‌های دیگر: %2.</translation>
    </message>
    <message>
      <source>The computation was cancelled.</source>
      <translation>محاسبه لغو شد.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::NumberText</name>
    <message>
      <source>A number is needed here.</source>
      <translation>اینجا عدد لازم است.</translation>
    </message>
    <message>
      <source>This must be a whole number.</source>
      <translation>باید عدد صحیح باشد.</translation>
    </message>
    <message>
      <source>This must be at least %1.</source>
      <translation>باید دست‌کم %1 باشد.</translation>
    </message>
    <message>
      <source>This must be at most %1.</source>
      <translation>باید حداکثر %1 باشد.</translation>
    </message>
    <message>
      <source>This must be more than %1.</source>
      <translation>باید بیشتر از %1 باشد.</translation>
    </message>
    <message>
      <source>“%1” can be read in two ways. Type %2 or %3.</source>
      <translation>«%1» را دو جور می‌توان خواند. %2 یا %3 بنویسید.</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>«%1» عدد نیست.</translation>
    </message>
    <message>
      <source>“%1” is too large or too small to compute with.</source>
      <translation>«%1» برای محاسبه بیش از حد بزرگ یا کوچک است.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::OutlookJob</name>
    <message>
      <source>Forecasting from today</source>
      <translation>پیش‌بینی از امروز</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::OutlookReport</name>
    <message>
      <source>%1, for %2</source>
      <translation>%1، برای %2</translation>
    </message>
    <message>
      <source>%1, in hand</source>
      <translation>%1، در دست انجام</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>; </source>
      <translation>؛ </translation>
    </message>
    <message>
      <source>Age: %1</source>
      <translation>سن: %1</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>بی‌تغییر</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>خط مبنا</translation>
    </message>
    <message>
      <source>Can be promised</source>
      <translation>قابل قول دادن</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>موعد</translation>
    </message>
    <message>
      <source>Due: %1</source>
      <translation>موعد: %1</translation>
    </message>
    <message>
      <source>Each bar runs from today to the P50, P80 and P95 finish, in ever lighter shades. The upright line is the deadline. A thin second bar is the proposal's.</source>
      <translation>هر میله با رنگ‌های روشن‌تر از امروز تا پایان P50، P80 و P95 می‌رود. خط عمودی مهلت است. میلهٔ باریک دوم از آنِ پیشنهاد است.</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>اثر</translation>
    </message>
    <message>
      <source>How much later the P80 finish is now than in the baseline</source>
      <translation>پایان P80 اکنون چقدر دیرتر از خط مبناست</translation>
    </message>
    <message>
      <source>It is done by then in 80% of the runs</source>
      <translation>در ۸۰٪ اجراها تا آن زمان تمام شده است</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Late means more likely late than not.</source>
      <translation>دیر یعنی احتمال دیر شدن بیش از نیم است.</translation>
    </message>
    <message>
      <source>Late ones that the reactive plan saves: %L1.</source>
      <translation>دیرهایی که برنامهٔ واکنشی نجات می‌دهد: %L1.</translation>
    </message>
    <message>
      <source>Likely late: %1 of %2, and %3 with the proposal.</source>
      <translation>احتمالاً دیر: %1 از %2، و با پیشنهاد %3.</translation>
    </message>
    <message>
      <source>Likely late: %1 of %2.</source>
      <translation>احتمالاً دیر: %1 از %2.</translation>
    </message>
    <message>
      <source>Mean time left: %1</source>
      <translation>میانگین زمان مانده: %1</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>پروژهٔ تازه</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>به‌موقع</translation>
    </message>
    <message>
      <source>P%1</source>
      <translation>P%1</translation>
    </message>
    <message>
      <source>P50, P80, P95</source>
      <translation>P50، P80، P95</translation>
    </message>
    <message>
      <source>P80</source>
      <translation>P80</translation>
    </message>
    <message>
      <source>P80 moves by</source>
      <translation>جابه‌جایی P80</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Projects that become late: %L1.</source>
      <translation>پروژه‌هایی که دیر می‌شوند: %L1.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>Reactive</source>
      <translation>واکنشی</translation>
    </message>
    <message>
      <source>Simulated from today.</source>
      <translation>شبیه‌سازی از امروز.</translation>
    </message>
    <message>
      <source>Simulated, in %L1 runs.</source>
      <translation>شبیه‌سازی‌شده، در %L1 اجرا.</translation>
    </message>
    <message>
      <source>The chance of being on time</source>
      <translation>احتمال به‌موقع بودن</translation>
    </message>
    <message>
      <source>The chance of being on time, were the proposal applied today</source>
      <translation>احتمال به‌موقع بودن، اگر پیشنهاد امروز اعمال شود</translation>
    </message>
    <message>
      <source>The chance of being on time, with the current allocation</source>
      <translation>احتمال به‌موقع بودن، با تخصیص کنونی</translation>
    </message>
    <message>
      <source>The first %L1 are listed, and an export has all.</source>
      <translation>%L1 مورد نخست فهرست شده است، و خروجی همه را دارد.</translation>
    </message>
    <message>
      <source>The real queues, simulated from today while new projects keep arriving.</source>
      <translation>صف‌های واقعی، شبیه‌سازی‌شده از امروز، در حالی که پروژه‌های تازه می‌رسند.</translation>
    </message>
    <message>
      <source>Waits for</source>
      <translation>در انتظار</translation>
    </message>
    <message>
      <source>With the proposal</source>
      <translation>با پیشنهاد</translation>
    </message>
    <message>
      <source>becomes late</source>
      <translation>دیر می‌شود</translation>
    </message>
    <message>
      <source>its turn at %1</source>
      <translation>نوبت در %1</translation>
    </message>
    <message>
      <source>late before too</source>
      <translation>پیش‌تر هم دیر بود</translation>
    </message>
    <message>
      <source>late under the reactive plan</source>
      <translation>در برنامهٔ واکنشی دیر</translation>
    </message>
    <message>
      <source>no longer late</source>
      <translation>دیگر دیر نیست</translation>
    </message>
    <message>
      <source>nothing: all is done</source>
      <translation>هیچ: همه انجام شده است</translation>
    </message>
    <message>
      <source>room under the cap</source>
      <translation>جا زیر سقف</translation>
    </message>
    <message>
      <source>saved by the reactive plan</source>
      <translation>با برنامهٔ واکنشی نجات می‌یابد</translation>
    </message>
    <message>
      <source>stays on time</source>
      <translation>به‌موقع می‌ماند</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Pages</name>
    <message>
      <source>Page %1 of %2</source>
      <translation>صفحهٔ %1 از %2</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ParetoFrontReport</name>
    <message>
      <source>%1 of the allocations that no other beats on both objectives.</source>
      <translation>%1 تا از تخصیص‌هایی که هیچ تخصیص دیگری در هر دو هدف از آن‌ها بهتر نیست.</translation>
    </message>
    <message>
      <source>All %1 allocations that no other beats on both objectives, proven.</source>
      <translation>همهٔ %1 تخصیصی که هیچ تخصیص دیگری در هر دو هدف از آن‌ها بهتر نیست، اثبات‌شده.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>فعلی</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>آرمان</translation>
    </message>
    <message>
      <source>One allocation is best on both.</source>
      <translation>یک تخصیص در هر دو بهترین است.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>The %1 best allocations found.</source>
      <translation>%1 تخصیص برتر یافته‌شده.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PastedBlock</name>
    <message>
      <source>Activity;Activity name;Task;Task name</source>
      <translation>فعالیت;نام فعالیت;کار;شرح فعالیت</translation>
    </message>
    <message>
      <source>Duration;Time</source>
      <translation>مدت;مدت زمان;زمان</translation>
    </message>
    <message>
      <source>Predecessor;Predecessors;Depends on</source>
      <translation>پیش‌نیاز;پیش‌نیازها;وابسته به</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PlansPage</name>
    <message>
      <source>Completion time under the four plans</source>
      <translation>زمان تکمیل در چهار برنامه</translation>
    </message>
    <message>
      <source>Evaluating the baseline</source>
      <translation>ارزیابی خط مبنا</translation>
    </message>
    <message>
      <source>Planning afresh</source>
      <translation>برنامه‌ریزی از نو</translation>
    </message>
    <message>
      <source>The four plans on every objective</source>
      <translation>چهار برنامه در همهٔ هدف‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PlansReport</name>
    <message>
      <source>Afresh</source>
      <translation>از نو</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>بی‌تغییر</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>خط مبنا</translation>
    </message>
    <message>
      <source>Leaving the allocation as it is, on the revised network</source>
      <translation>نگه داشتن تخصیص فعلی، روی شبکهٔ تغییریافته</translation>
    </message>
    <message>
      <source>Planning afresh: the best allocation for the revised network, if change cost nothing</source>
      <translation>برنامه‌ریزی از نو: بهترین تخصیص برای شبکهٔ تغییریافته، اگر تغییر هزینه‌ای نداشت</translation>
    </message>
    <message>
      <source>Reactive</source>
      <translation>واکنشی</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>وضعیت</translation>
    </message>
    <message>
      <source>The largest weighted shortfall from the goals other than change. Lower is better.</source>
      <translation>بزرگ‌ترین کسری وزنی از آرمان‌ها، جز آرمان تغییر. کمتر بهتر است.</translation>
    </message>
    <message>
      <source>The pinned allocation, on the network as it was pinned</source>
      <translation>تخصیص ثبت‌شده، روی شبکهٔ زمان ثبت</translation>
    </message>
    <message>
      <source>The proposal, which weighs the goals against the cost of change</source>
      <translation>پیشنهاد، که آرمان‌ها را با هزینهٔ تغییر می‌سنجد</translation>
    </message>
    <message>
      <source>as entered</source>
      <translation>واردشده</translation>
    </message>
    <message>
      <source>best found</source>
      <translation>بهترین یافته</translation>
    </message>
    <message>
      <source>local best</source>
      <translation>بهینهٔ محلی</translation>
    </message>
    <message>
      <source>no answer</source>
      <translation>بی‌جواب</translation>
    </message>
    <message>
      <source>overloaded</source>
      <translation>اضافه‌بار</translation>
    </message>
    <message>
      <source>proven best</source>
      <translation>بهینه</translation>
    </message>
    <message>
      <source>z of other goals</source>
      <translation>کسری دیگر آرمان‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Plot</name>
    <message>
      <source>… and %L1 more</source>
      <translation>… و %L1 مورد دیگر</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PolicyReport</name>
    <message>
      <source>%1 (now)</source>
      <translation>%1 (اکنون)</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>سقف</translation>
    </message>
    <message>
      <source>Cap %1</source>
      <translation>سقف %1</translation>
    </message>
    <message>
      <source>Change from now: %1 in the mean time, and %2 percentage points on time.</source>
      <translation>تغییر نسبت به اکنون: %1 در میانگین زمان و %2 واحد درصد در به‌موقع بودن.</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>میانگین</translation>
    </message>
    <message>
      <source>Most projects in process</source>
      <translation>بیشترین شمار پروژه‌های در جریان</translation>
    </message>
    <message>
      <source>No cap</source>
      <translation>بی سقف</translation>
    </message>
    <message>
      <source>No cap was found that keeps up with the arrivals.</source>
      <translation>سقفی که پاسخ‌گوی ورودها باشد پیدا نشد.</translation>
    </message>
    <message>
      <source>None is clearly better than the present one.</source>
      <translation>هیچ‌کدام آشکارا بهتر از کنونی نیست.</translation>
    </message>
    <message>
      <source>Now %1</source>
      <translation>اکنون %1</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>قاعده</translation>
    </message>
    <message>
      <source>Simulated on the same %1 projects, with 95% intervals.</source>
      <translation>شبیه‌سازی‌شده با همان %1 پروژه، با بازه‌های ۹۵٪.</translation>
    </message>
    <message>
      <source>The smallest cap that keeps up with the arrivals is %1.</source>
      <translation>کمترین سقفی که پاسخ‌گوی ورودهاست %1 است.</translation>
    </message>
    <message>
      <source>falls behind</source>
      <translation>عقب می‌ماند</translation>
    </message>
    <message>
      <source>“%1” has the shortest mean time.</source>
      <translation>«%1» کوتاه‌ترین میانگین زمان را دارد.</translation>
    </message>
    <message>
      <source>“%1” is on time most often.</source>
      <translation>«%1» بیش از همه به‌موقع است.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PolicyView</name>
    <message>
      <source>Adopt a cap</source>
      <translation>پذیرفتن سقف</translation>
    </message>
    <message>
      <source>Adopt a rule</source>
      <translation>پذیرفتن قاعده</translation>
    </message>
    <message>
      <source>Click one to adopt it.</source>
      <translation>برای پذیرفتن هر کدام روی آن کلیک کنید.</translation>
    </message>
    <message>
      <source>Figure to plot</source>
      <translation>کمیت نمودار</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>در حال شبیه‌سازی…</translation>
    </message>
    <message>
      <source>The effect of each cap</source>
      <translation>اثر هر سقف</translation>
    </message>
    <message>
      <source>The effect of each rule</source>
      <translation>اثر هر قاعده</translation>
    </message>
    <message>
      <source>Trying caps</source>
      <translation>در حال آزمودن سقف‌ها</translation>
    </message>
    <message>
      <source>Trying rules</source>
      <translation>در حال آزمودن قاعده‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PredecessorText</name>
    <message>
      <source>This would close a cycle: “%1” already comes before “%2”.</source>
      <translation>این کار حلقه می‌سازد: «%1» از پیش قبل از «%2» است.</translation>
    </message>
    <message>
      <source>“%1” cannot come after itself.</source>
      <translation>«%1» نمی‌تواند پس از خودش بیاید.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProblemsList</name>
    <message numerus="yes">
      <source>And %Ln more.</source>
      <translation>
        <numerusform>و %Ln مورد دیگر.</numerusform>
      </translation>
    </message>
    <message>
      <source>Click or press Enter to go there.</source>
      <translation>برای رفتن به آنجا کلیک کنید یا Enter بزنید.</translation>
    </message>
    <message>
      <source>Click or press Enter to go there. To mend it, press Space: %1</source>
      <translation>برای رفتن به آنجا کلیک کنید یا Enter بزنید. برای رفع آن کلید فاصله را بزنید: %1</translation>
    </message>
    <message>
      <source>Mend All</source>
      <translation>رفع همه</translation>
    </message>
    <message>
      <source>Mend all problems</source>
      <translation>رفع همهٔ مشکل‌ها</translation>
    </message>
    <message>
      <source>No problems found.</source>
      <translation>مشکلی پیدا نشد.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>مشکل‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProjectForm</name>
    <message>
      <source>Arrival cv</source>
      <translation>&#x200f;cv ورود</translation>
    </message>
    <message>
      <source>Arrival rate</source>
      <translation>نرخ ورود</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>نرخ ورود</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>بودجه</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>سقف</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>مهلت</translation>
    </message>
    <message>
      <source>Edit “%1”</source>
      <translation>ویرایش «%1»</translation>
    </message>
    <message>
      <source>Exact M/M/m</source>
      <translation>دقیق M/M/m</translation>
    </message>
    <message>
      <source>How irregular the gaps between arrivals are: 0 is regular, 1 is at random (Poisson), and more is in bursts.</source>
      <translation>فاصلهٔ ورودها چقدر نامنظم است: ۰ منظم، ۱ تصادفی (پواسون) و بیش از آن موج‌وار.</translation>
    </message>
    <message>
      <source>How many projects arrive in one unit of time, on average (λ).</source>
      <translation>میانگین تعداد پروژه‌هایی که در یک واحد زمان می‌رسند (λ).</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>نوع‌ها</translation>
    </message>
    <message>
      <source>Kinds of project differ in their times, deadlines or priority.</source>
      <translation>نوع‌های پروژه در زمان‌ها، مهلت یا اولویت فرق دارند.</translation>
    </message>
    <message>
      <source>Least load</source>
      <translation>حداقل بار</translation>
    </message>
    <message>
      <source>Margin ε</source>
      <translation>حاشیه ε</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>شیوه</translation>
    </message>
    <message>
      <source>More</source>
      <translation>بیشتر</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>تنظیم‌های بیشتر</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <source>Name of the resource</source>
      <translation>نام منبع</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Project name</source>
      <translation>نام پروژه</translation>
    </message>
    <message>
      <source>Resource</source>
      <translation>منبع</translation>
    </message>
    <message>
      <source>Resources are %1</source>
      <translation>منبع: %1</translation>
    </message>
    <message>
      <source>Resources buy speed</source>
      <translation>منبع: سرعت</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>قاعده</translation>
    </message>
    <message>
      <source>Show the rule, the cap, the teams, the kinds and the finer settings</source>
      <translation>نمایش قاعده، سقف، تیم‌ها، نوع‌ها و تنظیم‌های ریزتر</translation>
    </message>
    <message>
      <source>Stability margin</source>
      <translation>حاشیهٔ پایداری</translation>
    </message>
    <message>
      <source>Station model</source>
      <translation>مدل ایستگاه</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>ایستگاه‌ها</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>جدول‌ها</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>تیم‌ها</translation>
    </message>
    <message>
      <source>Teams do several activities, and share one queue.</source>
      <translation>هر تیم چند فعالیت را انجام می‌دهد و یک صف مشترک دارد.</translation>
    </message>
    <message>
      <source>The distribution of the time spent at a station with several %1: the exact one, or the paper's approximation, which is poor at low load.</source>
      <translation>توزیع زمان توقف در ایستگاهی با چند %1: توزیع دقیق، یا تقریب مقاله که در بار کم ضعیف است.</translation>
    </message>
    <message>
      <source>The least by which the optimiser keeps each station's capacity above the arrival rate.</source>
      <translation>بهینه‌ساز ظرفیت هر ایستگاه را دست‌کم به این اندازه بالاتر از نرخ ورود نگه می‌دارد.</translation>
    </message>
    <message>
      <source>The least load (ρ) that the optimiser may leave a station with, as a share from 0 to below 1.</source>
      <translation>کمترین باری (ρ) که بهینه‌ساز می‌تواند برای ایستگاه بگذارد، به شکل کسری از ۰ تا کمتر از ۱.</translation>
    </message>
    <message>
      <source>The most projects in process. The others wait outside, and that counts in their time.</source>
      <translation>بیشترین شمار پروژه‌های در جریان. بقیه بیرون منتظر می‌مانند و این جزو زمانشان است.</translation>
    </message>
    <message>
      <source>The most resource that all activities together may get (M or J). It limits the sum of the allocations, not the cost.</source>
      <translation>بیشترین منبعی که همهٔ فعالیت‌ها روی هم می‌گیرند (M یا J). مجموع تخصیص‌ها را محدود می‌کند، نه هزینه را.</translation>
    </message>
    <message>
      <source>The time from its arrival within which a project is on time (u).</source>
      <translation>مدتی پس از ورود که پروژه اگر در آن تمام شود به‌موقع است (u).</translation>
    </message>
    <message>
      <source>The unit of cost, such as “k€”. It is a label: no figure is converted.</source>
      <translation>واحد هزینه، مانند «میلیون تومان». فقط برچسب است: هیچ رقمی تبدیل نمی‌شود.</translation>
    </message>
    <message>
      <source>The unit of time, such as “week”. It is a label: no figure is converted.</source>
      <translation>واحد زمان، مانند «هفته». فقط برچسب است: هیچ رقمی تبدیل نمی‌شود.</translation>
    </message>
    <message>
      <source>Two-phase (paper)</source>
      <translation>دوفازی (مقاله)</translation>
    </message>
    <message>
      <source>Unit of cost</source>
      <translation>واحد هزینه</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>واحد زمان</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>واحدها</translation>
    </message>
    <message>
      <source>What an activity's allocation x buys: more %1, or a shorter mean time at a fixed number of %1. Switching keeps what you entered for each mode.</source>
      <translation>تخصیص x هر فعالیت چه می‌آورد: تعداد بیشتری %1، یا میانگین زمان کوتاه‌تر با تعداد ثابت %1. با تغییر شیوه، داده‌های هر شیوه می‌ماند.</translation>
    </message>
    <message>
      <source>What the servers are called, in the plural: people, crews, machines.</source>
      <translation>نام خدمت‌دهنده‌ها: نفر، اکیپ، دستگاه.</translation>
    </message>
    <message>
      <source>What this kind of project is called.</source>
      <translation>نام این نوع پروژه.</translation>
    </message>
    <message>
      <source>Which waiting work is taken next, among that of one priority.</source>
      <translation>از میان کارهای منتظرِ هم‌اولویت، کدام زودتر برداشته شود.</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>هزینه</translation>
    </message>
    <message>
      <source>cv of the arrivals</source>
      <translation>ضریب تغییرات ورودها</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>نامحدود</translation>
    </message>
    <message>
      <source>per %1</source>
      <translation>در %1</translation>
    </message>
    <message>
      <source>per time unit</source>
      <translation>در واحد زمان</translation>
    </message>
    <message>
      <source>projects</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>resource</source>
      <translation>منبع</translation>
    </message>
    <message>
      <source>time</source>
      <translation>زمان</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProjectIo</name>
    <message>
      <source>Opening the project…</source>
      <translation>در حال باز کردن پروژه…</translation>
    </message>
    <message>
      <source>Saving the project…</source>
      <translation>در حال ذخیرهٔ پروژه…</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::PromisePage</name>
    <message>
      <source>%1 sure</source>
      <translation>با اطمینان %1</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>اطمینان</translation>
    </message>
    <message>
      <source>If one more project arrived now, by when would it be done?</source>
      <translation>اگر اکنون یک پروژهٔ دیگر برسد، تا کی تمام می‌شود؟</translation>
    </message>
    <message>
      <source>The dates that can be promised</source>
      <translation>تاریخ‌هایی که می‌توان قول داد</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProposalSummary</name>
    <message>
      <source>%1 used: %2 of %3.</source>
      <translation>%1 به‌کاررفته: %2 از %3.</translation>
    </message>
    <message>
      <source>%1 used: %2.</source>
      <translation>%1 به‌کاررفته: %2.</translation>
    </message>
    <message>
      <source>%1, gap %2</source>
      <translation>%1، شکاف %2</translation>
    </message>
    <message>
      <source>%1, gap about %2</source>
      <translation>%1، شکاف حدود %2</translation>
    </message>
    <message>
      <source>A better allocation may exist.</source>
      <translation>شاید تخصیص بهتری باشد.</translation>
    </message>
    <message>
      <source>A local optimum, the best from several starts. It is not proven best.</source>
      <translation>بهینهٔ محلی، بهترین از چند نقطهٔ شروع. بهینگی آن اثبات نشده است.</translation>
    </message>
    <message>
      <source>By an estimate from samples, no allocation has a z below %1.</source>
      <translation>بنا بر برآورد از نمونه‌ها، z هیچ تخصیصی کمتر از %1 نیست.</translation>
    </message>
    <message>
      <source>By the Euler scheme.</source>
      <translation>با روش اویلر.</translation>
    </message>
    <message>
      <source>Draw the network first. The goals then steer a proposal.</source>
      <translation>نخست شبکه را رسم کنید. سپس آرمان‌ها پیشنهاد را هدایت می‌کنند.</translation>
    </message>
    <message>
      <source>Every goal is beaten. −z is the thinnest margin, divided by its share of the weights.</source>
      <translation>نتیجه از همهٔ آرمان‌ها بهتر است. &#x2066;−z&#x2069; کمترین حاشیه تقسیم بر سهم وزن آن است.</translation>
    </message>
    <message>
      <source>Every goal is met, and the binding ones only just.</source>
      <translation>همهٔ آرمان‌ها برآورده شده‌اند و آرمان‌های تعیین‌کننده حاشیه‌ای ندارند.</translation>
    </message>
    <message>
      <source>Exact for the chain.</source>
      <translation>دقیق برای زنجیره.</translation>
    </message>
    <message>
      <source>Further problems: %1.</source>
      <translation>مشکل‌های دیگر: %1.</translation>
    </message>
    <message>
      <source>No activities yet</source>
      <translation>هنوز فعالیتی نیست</translation>
    </message>
    <message>
      <source>No allocation has a z below %1.</source>
      <translation>مقدار z هیچ تخصیصی کمتر از %1 نیست.</translation>
    </message>
    <message>
      <source>No allocation tried is better by more than 1% of the mean, 3% of the variance and half a point on time. That is no proof.</source>
      <translation>هیچ تخصیص آزموده‌ای بیش از ۱٪ میانگین، ۳٪ واریانس و نیم واحد درصدِ به‌موقع بهتر نیست. این اثبات نیست.</translation>
    </message>
    <message>
      <source>No goals yet</source>
      <translation>هنوز آرمانی نیست</translation>
    </message>
    <message>
      <source>No proposal</source>
      <translation>پیشنهادی نیست</translation>
    </message>
    <message>
      <source>Not every goal is met. z is the worst miss, divided by its share of the weights.</source>
      <translation>همهٔ آرمان‌ها برآورده نشده‌اند. z بدترین فاصله تقسیم بر سهم وزن آن است.</translation>
    </message>
    <message>
      <source>Optimising…</source>
      <translation>در حال بهینه‌سازی…</translation>
    </message>
    <message>
      <source>Sampled figures.</source>
      <translation>ارقام از نمونه‌گیری.</translation>
    </message>
    <message>
      <source>Simulated.</source>
      <translation>شبیه‌سازی‌شده.</translation>
    </message>
    <message>
      <source>The goals are just met, or missed by less than the error of the figures.</source>
      <translation>آرمان‌ها درست برآورده می‌شوند، یا کسری آن‌ها کمتر از خطای ارقام است.</translation>
    </message>
    <message>
      <source>The hard limits are kept. z is how far “%1” then stays from its goal.</source>
      <translation>حدهای قطعی رعایت شده‌اند. z فاصله‌ای است که «%1» در این حالت تا آرمانش دارد.</translation>
    </message>
    <message>
      <source>The network is as it was pinned, but the goal for the change cost leaves room for this further step.</source>
      <translation>شبکه همان است که ثبت شد، اما آرمان هزینهٔ تغییر برای این گام دیگر جا می‌گذارد.</translation>
    </message>
    <message>
      <source>The proposal is the allocation with the least z: the largest of the goals' shortfalls, each divided by its weight, with the weights scaled to sum to 1.</source>
      <translation>پیشنهاد، تخصیصی با کمترین z است: بزرگ‌ترین کسری آرمان‌ها، هر یک تقسیم بر وزنش، با وزن‌هایی که مجموعشان ۱ شده است.</translation>
    </message>
    <message>
      <source>The search has proved that no allocation has a smaller z.</source>
      <translation>جست‌وجو ثابت کرده است که هیچ تخصیصی z کوچک‌تری ندارد.</translation>
    </message>
    <message>
      <source>The search was cancelled.</source>
      <translation>جست‌وجو لغو شد.</translation>
    </message>
    <message>
      <source>The search was cancelled. “Recompute” starts it again.</source>
      <translation>جست‌وجو لغو شد. «محاسبهٔ دوباره» آن را از نو آغاز می‌کند.</translation>
    </message>
    <message>
      <source>best found</source>
      <translation>بهترین یافته</translation>
    </message>
    <message>
      <source>best so far</source>
      <translation>بهترین تاکنون</translation>
    </message>
    <message>
      <source>converged</source>
      <translation>همگرا</translation>
    </message>
    <message>
      <source>outdated</source>
      <translation>قدیمی</translation>
    </message>
    <message>
      <source>proven best</source>
      <translation>بهینهٔ اثبات‌شده</translation>
    </message>
    <message>
      <source>settled</source>
      <translation>تثبیت‌شده</translation>
    </message>
    <message>
      <source>z = %1</source>
      <translation>&#x200f;&#x2066;z = %1&#x2069;</translation>
    </message>
    <message>
      <source>“Suggest goals” sets them all from what this network can reach.</source>
      <translation>«پیشنهاد آرمان‌ها» همه را بر پایهٔ توان این شبکه تنظیم می‌کند.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ReallocationView</name>
    <message>
      <source>Accept plan</source>
      <translation>پذیرش برنامه</translation>
    </message>
    <message>
      <source>Adopt the reactive plan, and make it the new baseline</source>
      <translation>پذیرفتن برنامهٔ واکنشی و ثبت آن به عنوان خط مبنای تازه</translation>
    </message>
    <message>
      <source>Four plans</source>
      <translation>چهار برنامه</translation>
    </message>
    <message>
      <source>Leaving the allocation as it is overloads a station: %1</source>
      <translation>با نگه داشتن تخصیص فعلی، ایستگاهی اضافه‌بار می‌گیرد: %1</translation>
    </message>
    <message>
      <source>Pin baseline</source>
      <translation>ثبت خط مبنا</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>بازتخصیص</translation>
    </message>
    <message>
      <source>Set goals, or have them suggested, to get a reactive plan.</source>
      <translation>برای گرفتن برنامهٔ واکنشی، آرمان‌ها را تعیین کنید یا بگذارید پیشنهاد شوند.</translation>
    </message>
    <message>
      <source>The change cost has no goal, so the reactive plan is the same as planning afresh.</source>
      <translation>هزینهٔ تغییر آرمانی ندارد، پس برنامهٔ واکنشی همان برنامه‌ریزی از نو است.</translation>
    </message>
    <message>
      <source>There is no reactive plan: %1</source>
      <translation>برنامهٔ واکنشی وجود ندارد: %1</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>در جریان</translation>
    </message>
    <message>
      <source>What change buys</source>
      <translation>سود تغییر</translation>
    </message>
    <message>
      <source>What to move</source>
      <translation>جابه‌جایی‌ها</translation>
    </message>
    <message>
      <source>When the network changes in mid-course, moving resources has a cost of its own.

Pin the network and its allocation as the baseline. Then insert, delete or relink activities, and this view shows what to move, what that costs and what it buys.</source>
      <translation>وقتی شبکه در میانهٔ کار تغییر می‌کند، جابه‌جایی منابع خودش هزینه دارد.

شبکه و تخصیص آن را به عنوان خط مبنا ثبت کنید. سپس فعالیت‌ها را درج یا حذف کنید یا رابطه‌هایشان را تغییر دهید تا این نما نشان دهد چه چیزی باید جابه‌جا شود، چه هزینه‌ای دارد و چه سودی.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RecordMappingEditor</name>
    <message>
      <source>&amp;Order of the dates</source>
      <translation>&amp;ترتیب تاریخ‌ها</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <source>Arrival</source>
      <translation>ورود</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>Day first (31/12)</source>
      <translation>نخست روز (&#x2066;31/12&#x2069;)</translation>
    </message>
    <message>
      <source>End</source>
      <translation>پایان</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Month first (12/31)</source>
      <translation>نخست ماه (&#x2066;12/31&#x2069;)</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>بدون استفاده</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>شروع</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>ساعت</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RecordsDialog</name>
    <message>
      <source>&amp;Activities</source>
      <translation>&amp;فعالیت‌ها</translation>
    </message>
    <message>
      <source>&amp;Columns</source>
      <translation>&amp;ستون‌ها</translation>
    </message>
    <message>
      <source>&amp;Read</source>
      <translation>&amp;خواندن</translation>
    </message>
    <message>
      <source>&amp;Today</source>
      <translation>ا&amp;مروز</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>همهٔ پرونده‌ها (*)</translation>
    </message>
    <message>
      <source>Finished: %L1 · Under way: %L2</source>
      <translation>تمام‌شده: %L1 · در جریان: %L2</translation>
    </message>
    <message>
      <source>Read Records</source>
      <translation>خواندن سوابق</translation>
    </message>
    <message>
      <source>Read records</source>
      <translation>خواندن سوابق</translation>
    </message>
    <message>
      <source>Tables (%1)</source>
      <translation>جدول‌ها (%1)</translation>
    </message>
    <message>
      <source>The projects that are unfinished then replace those under way.</source>
      <translation>پروژه‌هایی که در آن زمان ناتمام‌اند جای پروژه‌های در جریان را می‌گیرند.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>امروز</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>«%1»</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RecordsView</name>
    <message>
      <source>Add a wait</source>
      <translation>افزودن وقفه</translation>
    </message>
    <message>
      <source>Add a wait before
“%1”</source>
      <translation>افزودن وقفه پیش از
«%1»</translation>
    </message>
    <message>
      <source>Checking against the records</source>
      <translation>سنجش با سوابق</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>منحنی</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>ورودی‌ها</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>یادداشت‌ها</translation>
    </message>
    <message>
      <source>Observed and modelled completion time</source>
      <translation>زمان تکمیل مشاهده‌شده و مدل</translation>
    </message>
    <message>
      <source>Observed and modelled figures</source>
      <translation>عددهای مشاهده‌شده و مدل</translation>
    </message>
    <message>
      <source>Read records…</source>
      <translation>خواندن سوابق…</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>سوابق</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>در حال شبیه‌سازی…</translation>
    </message>
    <message>
      <source>The wait before each activity</source>
      <translation>انتظار پیش از هر فعالیت</translation>
    </message>
    <message>
      <source>To check the model against what happened, read a table of project, activity, start and end.</source>
      <translation>برای سنجیدن مدل با آنچه رخ داده است، جدولی از پروژه، فعالیت، شروع و پایان را بخوانید.</translation>
    </message>
    <message>
      <source>Wait for %1</source>
      <translation>انتظار برای %1</translation>
    </message>
    <message>
      <source>Waits</source>
      <translation>انتظارها</translation>
    </message>
    <message>
      <source>What was assumed or left out</source>
      <translation>آنچه فرض یا کنار گذاشته شد</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Report</name>
    <message>
      <source>A plan was pinned as the baseline. This is what has changed since, and what it takes to get from that plan to the one in this report.</source>
      <translation>برنامه‌ای به عنوان خط مبنا ثبت شده است. اینجا آمده که از آن پس چه تغییر کرده و برای رسیدن از آن به برنامهٔ این گزارش چه لازم است.</translation>
    </message>
    <message>
      <source>A project is done by its P80 in 80% of the runs, with the current allocation.</source>
      <translation>با تخصیص کنونی، پروژه در ۸۰٪ اجراها تا P80 خود تمام می‌شود.</translation>
    </message>
    <message>
      <source>Allocation of %1</source>
      <translation>تخصیص %1</translation>
    </message>
    <message>
      <source>Allocation of the resource</source>
      <translation>تخصیص منبع</translation>
    </message>
    <message>
      <source>Allocation report, %1</source>
      <translation>گزارش تخصیص، %1</translation>
    </message>
    <message>
      <source>As of %1.</source>
      <translation>تا %1.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>فرض‌ها</translation>
    </message>
    <message>
      <source>Check by simulation</source>
      <translation>وارسی با شبیه‌سازی</translation>
    </message>
    <message>
      <source>Comparison with the Markov chain</source>
      <translation>مقایسه با زنجیرهٔ مارکوف</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>زمان تکمیل</translation>
    </message>
    <message>
      <source>Costs are sums of those entered. Times come from the model. %1</source>
      <translation>هزینه‌ها جمع مقدارهای واردشده‌اند. زمان‌ها از مدل می‌آیند. %1</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>آرمان‌ها</translation>
    </message>
    <message>
      <source>If one more arrived now</source>
      <translation>اگر اکنون یکی دیگر برسد</translation>
    </message>
    <message>
      <source>It would be done by the promised time with a confidence of %1.</source>
      <translation>با اطمینان %1 تا زمان قول‌داده‌شده تمام می‌شود.</translation>
    </message>
    <message>
      <source>Kinds of project</source>
      <translation>نوع‌های پروژه</translation>
    </message>
    <message>
      <source>Load, times and cost are those of the proposal, where there is one. Load is the share of its time that a server is busy.</source>
      <translation>بار، زمان‌ها و هزینه از آنِ پیشنهاد است، اگر پیشنهادی باشد. بار سهمی از زمان است که خدمت‌دهنده مشغول است.</translation>
    </message>
    <message>
      <source>Promised dates</source>
      <translation>تاریخ‌های قول‌داده‌شده</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>بازتخصیص</translation>
    </message>
    <message>
      <source>Recommendation</source>
      <translation>توصیه</translation>
    </message>
    <message>
      <source>The completion time under each of these plans.</source>
      <translation>زمان تکمیل در هر یک از این برنامه‌ها.</translation>
    </message>
    <message>
      <source>The mean time under the plan of this report, along the path that each project waited for.</source>
      <translation>میانگین زمان با برنامهٔ این گزارش، در امتداد مسیری که هر پروژه منتظرش مانده است.</translation>
    </message>
    <message>
      <source>The proposal makes the worst shortfall as small as it can, each divided by its goal's weight: the smaller a weight, the less that goal gives way.</source>
      <translation>پیشنهاد، بدترین کسری را، هر یک تقسیم بر وزن آرمانش، تا جای ممکن کم می‌کند: هر چه وزن کمتر باشد، آن آرمان کمتر کوتاه می‌آید.</translation>
    </message>
    <message>
      <source>The share of projects that are done within each time. P80 is the time within which 80% are done.</source>
      <translation>سهم پروژه‌هایی که تا هر زمان تمام می‌شوند. P80 زمانی است که ۸۰٪ تا آن تمام می‌شوند.</translation>
    </message>
    <message>
      <source>The time within which each share of projects is done, read from the model's curves.</source>
      <translation>زمانی که هر سهم از پروژه‌ها تا آن تمام می‌شود، خوانده از منحنی‌های مدل.</translation>
    </message>
    <message>
      <source>Times are means for one project, by the queueing formula of each station.</source>
      <translation>زمان‌ها میانگین برای یک پروژه و بر پایهٔ فرمول صف هر ایستگاه‌اند.</translation>
    </message>
    <message>
      <source>Times are means for one visit, with the waits simulated.</source>
      <translation>زمان‌ها میانگین یک مراجعه‌اند و انتظارها شبیه‌سازی شده‌اند.</translation>
    </message>
    <message>
      <source>Under the plan of this report.</source>
      <translation>با برنامهٔ این گزارش.</translation>
    </message>
    <message>
      <source>Untitled project</source>
      <translation>پروژهٔ بی‌نام</translation>
    </message>
    <message>
      <source>Where a project's time goes</source>
      <translation>زمان پروژه کجا می‌رود</translation>
    </message>
    <message>
      <source>“Baseline” is the pinned plan on the network as it was. “As it is” leaves the allocation alone. “Reactive” is the proposal, which counts the cost of change. “Afresh” would be best if change were free. z is the worst weighted shortfall from the goals other than change; lower is better.</source>
      <translation>«خط مبنا» برنامهٔ ثبت‌شده روی شبکهٔ آن زمان است. «بی‌تغییر» به تخصیص دست نمی‌زند. «واکنشی» پیشنهاد است که هزینهٔ تغییر را حساب می‌کند. «از نو» بهترین بود اگر تغییر رایگان بود. «کسری دیگر آرمان‌ها» بدترین کسری وزن‌دار از آرمان‌های غیر از تغییر است؛ کمتر بهتر است.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ReportText</name>
    <message>
      <source>A proposal may allocate at most %1 in all.</source>
      <translation>هر پیشنهاد روی هم حداکثر %1 می‌تواند تخصیص دهد.</translation>
    </message>
    <message>
      <source>A simulation of the real queues checks this plan, and finds %1 of projects on time.</source>
      <translation>شبیه‌سازی صف‌های واقعی این برنامه را وارسی کرده و %1 پروژه‌ها را به‌موقع یافته است.</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <source>Change the %5 at %1 of the %2 activities: %3 in all, against %4 now.</source>
      <translation>شمار %5 را در %1 فعالیت از %2 فعالیت تغییر دهید: روی‌هم %3، در برابر %4 کنونی.</translation>
    </message>
    <message>
      <source>Change the %5 in %1 of the %2 teams and stations: %3 in all, against %4 now.</source>
      <translation>شمار %5 را در %1 مورد از %2 تیم و ایستگاه تغییر دهید: روی‌هم %3، در برابر %4 کنونی.</translation>
    </message>
    <message>
      <source>Change the resource at %1 of the %2 activities: %3 in all, against %4 now.</source>
      <translation>منبع را در %1 فعالیت از %2 فعالیت تغییر دهید: روی هم %3، در برابر %4 فعلی.</translation>
    </message>
    <message>
      <source>Costs and work times are those entered for the project, and the results are no better than these estimates.</source>
      <translation>هزینه‌ها و زمان‌های کار همان‌هایی است که برای پروژه وارد شده و نتیجه‌ها از این برآوردها دقیق‌تر نیستند.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>فعلی</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>آرمان</translation>
    </message>
    <message>
      <source>ID</source>
      <translation>شناسه</translation>
    </message>
    <message>
      <source>It is proven that in the model no allocation does better on the goals as they are weighted.</source>
      <translation>ثابت شده است که در مدل، با این وزن‌ها هیچ تخصیصی بهتر به آرمان‌ها نمی‌رسد.</translation>
    </message>
    <message>
      <source>It is the best that the search found; a better one may exist.</source>
      <translation>بهترین برنامه‌ای است که جست‌وجو یافت؛ شاید برنامهٔ بهتری باشد.</translation>
    </message>
    <message>
      <source>Keep the allocation as it is.</source>
      <translation>تخصیص را همین‌طور نگه دارید.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>بار</translation>
    </message>
    <message>
      <source>Lower “%1” from %2 to %3.</source>
      <translation>«%1» را از %2 به %3 کاهش دهید.</translation>
    </message>
    <message>
      <source>Markov chain</source>
      <translation>زنجیرهٔ مارکوف</translation>
    </message>
    <message>
      <source>Mean time of a project</source>
      <translation>میانگین زمان هر پروژه</translation>
    </message>
    <message>
      <source>No allocation can be recommended, so this report describes the current one.</source>
      <translation>هیچ تخصیصی را نمی‌توان توصیه کرد، پس این گزارش تخصیص فعلی را شرح می‌دهد.</translation>
    </message>
    <message>
      <source>No allocation that was tried does better in the simulated queues, beyond the error that is allowed for; that is no proof.</source>
      <translation>هیچ تخصیص آزموده‌ای در صف‌های شبیه‌سازی‌شده بیش از خطای مجاز بهتر عمل نمی‌کند؛ این اثبات نیست.</translation>
    </message>
    <message>
      <source>No goals are set, so this report describes the current allocation.</source>
      <translation>آرمانی تعیین نشده است، پس این گزارش تخصیص فعلی را شرح می‌دهد.</translation>
    </message>
    <message>
      <source>No small change improves it, and it is the best of several searches, but it is not proven best.</source>
      <translation>هیچ تغییر کوچکی آن را بهتر نمی‌کند و بهترین نتیجهٔ چند جست‌وجوست، اما بهینگی‌اش اثبات نشده است.</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>هدف</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>نتیجه</translation>
    </message>
    <message>
      <source>Projects done</source>
      <translation>پروژه‌های تمام‌شده</translation>
    </message>
    <message>
      <source>Projects done within %1</source>
      <translation>پروژه‌های تمام‌شده تا %1</translation>
    </message>
    <message>
      <source>Projects on time</source>
      <translation>پروژه‌های به‌موقع</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>Raise “%1” from %2 to %3.</source>
      <translation>«%1» را از %2 به %3 افزایش دهید.</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>شبیه‌سازی</translation>
    </message>
    <message>
      <source>The current allocation has no figures: %1</source>
      <translation>برای تخصیص فعلی رقمی در دست نیست: %1</translation>
    </message>
    <message>
      <source>The figures come from a simulation of the queues, in which work times follow a gamma law with each activity's own variability (cv).</source>
      <translation>ارقام از شبیه‌سازی صف‌ها می‌آیند که در آن زمان‌های کار توزیع گاما با پراکندگی ویژهٔ هر فعالیت (cv) دارند.</translation>
    </message>
    <message>
      <source>The model takes work times as exponential, and the times at different stations as independent. The simulation has the real queues, and each activity's own variability.</source>
      <translation>مدل زمان‌های کار را نمایی و زمان‌های ایستگاه‌های مختلف را مستقل می‌گیرد. شبیه‌سازی صف‌های واقعی و پراکندگی ویژهٔ هر فعالیت را دارد.</translation>
    </message>
    <message>
      <source>The other %1 changes are in the table of the allocation.</source>
      <translation>%1 تغییر دیگر در جدول تخصیص آمده است.</translation>
    </message>
    <message>
      <source>The resource buys speed: more of it shortens an activity's work, and the %1 stay as they are.</source>
      <translation>منبع سرعت می‌خرد: مقدار بیشتر آن کار فعالیت را کوتاه می‌کند و شمار %1 ثابت می‌ماند.</translation>
    </message>
    <message>
      <source>The resource is %1: each works on one project at a time, and more of them shorten the wait but not the work.</source>
      <translation>منبع، %1 است: هر کدام هم‌زمان روی یک پروژه کار می‌کند و شمار بیشترشان انتظار را کوتاه می‌کند، نه کار را.</translation>
    </message>
    <message>
      <source>The time at a station with several servers is approximated by two exponential phases.</source>
      <translation>زمان توقف در ایستگاهی با چند خدمت‌دهنده با دو فاز نمایی تقریب زده شده است.</translation>
    </message>
    <message>
      <source>This plan is a compromise, and falls short of these goals: %1.</source>
      <translation>این برنامه یک مصالحه است و به این آرمان‌ها نمی‌رسد: %1.</translation>
    </message>
    <message>
      <source>This plan meets every goal.</source>
      <translation>این برنامه همهٔ آرمان‌ها را برآورده می‌کند.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>جمع</translation>
    </message>
    <message>
      <source>Total, with the teams</source>
      <translation>جمع، با تیم‌ها</translation>
    </message>
    <message>
      <source>Wait and work</source>
      <translation>انتظار و کار</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>وزن</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>کار</translation>
    </message>
    <message>
      <source>against %1 now</source>
      <translation>در برابر %1 فعلی</translation>
    </message>
    <message>
      <source>at least %1</source>
      <translation>حداقل %1</translation>
    </message>
    <message>
      <source>at most %1</source>
      <translation>حداکثر %1</translation>
    </message>
    <message>
      <source>hard limit</source>
      <translation>حد قطعی</translation>
    </message>
    <message>
      <source>met</source>
      <translation>برآورده</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>برآورده‌نشده</translation>
    </message>
    <message>
      <source>wait</source>
      <translation>وقفه</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ResourceText</name>
    <message>
      <source>Resource</source>
      <translation>منبع</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Results</name>
    <message>
      <source>Checking</source>
      <translation>در حال بررسی</translation>
    </message>
    <message>
      <source>Evaluating</source>
      <translation>در حال ارزیابی</translation>
    </message>
    <message>
      <source>Finding the goals' ranges</source>
      <translation>یافتن بازهٔ آرمان‌ها</translation>
    </message>
    <message>
      <source>Optimising</source>
      <translation>در حال بهینه‌سازی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ReviewReport</name>
    <message>
      <source>%1 to %2</source>
      <translation>%1 تا %2</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>بازهٔ ۹۵٪</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>نرخ ورود</translation>
    </message>
    <message>
      <source>By chance</source>
      <translation>به تصادف</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>زمان تکمیل</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>تعداد</translation>
    </message>
    <message>
      <source>Count: %L1</source>
      <translation>تعداد: %L1</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>تکمیل تا %1</translation>
    </message>
    <message>
      <source>Entered</source>
      <translation>واردشده</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>تمام‌شده</translation>
    </message>
    <message>
      <source>How many gaps between arrivals, visits or projects were measured</source>
      <translation>شمار فاصله‌های ورود، گذرها یا پروژه‌هایی که اندازه‌گیری شدند</translation>
    </message>
    <message>
      <source>If the model were right, records of this length would give %1 in 95% of cases.</source>
      <translation>اگر مدل درست بود، سوابقی با همین طول در ۹۵٪ موارد %1 می‌داد.</translation>
    </message>
    <message>
      <source>If the model were right, the observed wait would lie in this range in 95% of cases</source>
      <translation>اگر مدل درست بود، انتظار مشاهده‌شده در ۹۵٪ موارد در این بازه بود</translation>
    </message>
    <message>
      <source>In bold where the entered value lies outside the 95% interval</source>
      <translation>جایی که مقدار واردشده بیرون از بازهٔ ۹۵٪ است پررنگ است</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>ورودی</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>میانگین</translation>
    </message>
    <message>
      <source>Mean wait before</source>
      <translation>میانگین انتظار پیش از</translation>
    </message>
    <message>
      <source>Mean, cut off</source>
      <translation>میانگین، بریده</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>اندازه‌گیری</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>مدل</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>مشاهده‌شده</translation>
    </message>
    <message>
      <source>Observed: the Kaplan–Meier estimate, which counts unfinished projects too. Model: simulated.</source>
      <translation>مشاهده: برآورد کاپلان–مایر، که پروژه‌های ناتمام را هم حساب می‌کند. مدل: شبیه‌سازی‌شده.</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>به‌موقع</translation>
    </message>
    <message>
      <source>P80</source>
      <translation>P80</translation>
    </message>
    <message>
      <source>Projects done</source>
      <translation>پروژه‌های تمام‌شده</translation>
    </message>
    <message>
      <source>Simulated. It includes the wait activities that the records do not list.</source>
      <translation>شبیه‌سازی‌شده. وقفه‌هایی را که در سوابق نیامده‌اند هم در بر دارد.</translation>
    </message>
    <message>
      <source>Take over</source>
      <translation>پذیرش</translation>
    </message>
    <message>
      <source>The part of the observed wait that the queues do not account for</source>
      <translation>بخشی از انتظار مشاهده‌شده که صف‌ها آن را توضیح نمی‌دهند</translation>
    </message>
    <message>
      <source>The project that was seen longest is unfinished, so both means count a project up to %1 only.</source>
      <translation>پروژه‌ای که بیش از همه دیده شده ناتمام است، پس هر دو میانگین پروژه را فقط تا %1 می‌شمارند.</translation>
    </message>
    <message>
      <source>The records do not tell the kinds apart, and this entry differs between them.</source>
      <translation>سوابق نوع‌ها را از هم جدا نمی‌کند، و این مقدار به نوع بستگی دارد.</translation>
    </message>
    <message>
      <source>Time from the first start</source>
      <translation>زمان از نخستین شروع</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>در جریان</translation>
    </message>
    <message>
      <source>Unexplained</source>
      <translation>بی‌توضیح</translation>
    </message>
    <message>
      <source>chance</source>
      <translation>احتمال</translation>
    </message>
    <message>
      <source>cv</source>
      <translation>&#x200f;cv</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>میانگین</translation>
    </message>
    <message>
      <source>rate per %1</source>
      <translation>نرخ در هر %1</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>دوباره‌کاری</translation>
    </message>
    <message>
      <source>share</source>
      <translation>سهم</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::RowEdits</name>
    <message>
      <source>Kind %1</source>
      <translation>نوع %1</translation>
    </message>
    <message>
      <source>Team %1</source>
      <translation>تیم %1</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ShopBar</name>
    <message>
      <source>All kinds</source>
      <translation>همهٔ نوع‌ها</translation>
    </message>
    <message>
      <source>Kind of project to show</source>
      <translation>نوع پروژه برای نمایش</translation>
    </message>
    <message>
      <source>Kinds and teams</source>
      <translation>نوع‌ها و تیم‌ها</translation>
    </message>
    <message>
      <source>Select the activities of “%1”</source>
      <translation>انتخاب فعالیت‌های «%1»</translation>
    </message>
    <message>
      <source>Show the network, its entries and the completion time for one kind of project, or for all</source>
      <translation>نمایش شبکه، مقدارهای آن و زمان تکمیل برای یک نوع پروژه یا برای همه</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ShopText</name>
    <message>
      <source>%1 of projects need “%2”.</source>
      <translation>%1 از پروژه‌ها به «%2» نیاز دارند.</translation>
    </message>
    <message>
      <source>80% done within</source>
      <translation>تکمیل ۸۰٪ تا</translation>
    </message>
    <message>
      <source>A higher priority goes first in every queue. Otherwise: %1</source>
      <translation>اولویت بالاتر در هر صف جلوتر است. جز آن: %1</translation>
    </message>
    <message>
      <source>An activity starts when all before it are done, and has its own station.</source>
      <translation>هر فعالیت وقتی آغاز می‌شود که همهٔ پیش‌نیازهایش تمام شده باشند، و ایستگاه خودش را دارد.</translation>
    </message>
    <message>
      <source>An activity starts when all before it are done. A team has one queue for all its activities, and a wait needs nobody.</source>
      <translation>هر فعالیت وقتی آغاز می‌شود که همهٔ پیش‌نیازهایش تمام شده باشند. هر تیم برای همهٔ فعالیت‌هایش یک صف دارد و وقفه به کسی نیاز ندارد.</translation>
    </message>
    <message>
      <source>At most %1 projects are in process. The others wait outside, which counts in their time.</source>
      <translation>حداکثر %1 پروژه در جریان است. بقیه بیرون منتظر می‌مانند و این جزو زمانشان است.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>فعلی</translation>
    </message>
    <message>
      <source>Deadline</source>
      <translation>مهلت</translation>
    </message>
    <message>
      <source>Every project goes through all the activities.</source>
      <translation>هر پروژه از همهٔ فعالیت‌ها می‌گذرد.</translation>
    </message>
    <message>
      <source>In %1 of cases “%2” sends a project back to “%3”.</source>
      <translation>در %1 از موارد، «%2» پروژه را به «%3» برمی‌گرداند.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>بار</translation>
    </message>
    <message>
      <source>Of arrivals</source>
      <translation>از ورودها</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>اولویت</translation>
    </message>
    <message>
      <source>Projects arrive at random (a Poisson stream), on average %1 per %2.</source>
      <translation>پروژه‌ها تصادفی می‌رسند (جریان پواسون)، به‌طور میانگین %1 در هر %2.</translation>
    </message>
    <message>
      <source>Projects arrive at regular intervals, %1 per %2.</source>
      <translation>پروژه‌ها با فاصله‌های منظم می‌رسند، %1 در هر %2.</translation>
    </message>
    <message>
      <source>Projects arrive on average %1 per %2, and the gaps between them have a cv of %3.</source>
      <translation>به‌طور میانگین %1 پروژه در هر %2 می‌رسد و ضریب تغییرات فاصله‌هایشان %3 است.</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>سهم</translation>
    </message>
    <message>
      <source>Spent in</source>
      <translation>صرف‌شده در</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>The figures hold in the long run, once the queues have settled.</source>
      <translation>عددها در بلندمدت درست‌اند، وقتی صف‌ها به تعادل رسیده باشند.</translation>
    </message>
    <message>
      <source>The network shows the other chances.</source>
      <translation>بقیهٔ احتمال‌ها در شبکه آمده است.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>زمان</translation>
    </message>
    <message>
      <source>Time in the queue</source>
      <translation>زمان در صف</translation>
    </message>
    <message>
      <source>unit of time</source>
      <translation>واحد زمان</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SimulationText</name>
    <message>
      <source>From %1 simulated projects, with 95% intervals.</source>
      <translation>از %1 پروژهٔ شبیه‌سازی‌شده، با بازه‌های ۹۵٪.</translation>
    </message>
    <message>
      <source>The chain overstates the mean by %1%: simulated, it is %2.</source>
      <translation>زنجیره میانگین را %1٪ بیشتر برآورد می‌کند: در شبیه‌سازی %2 است.</translation>
    </message>
    <message>
      <source>The chain understates the mean by %1%: simulated, it is %2.</source>
      <translation>زنجیره میانگین را %1٪ کمتر برآورد می‌کند: در شبیه‌سازی %2 است.</translation>
    </message>
    <message>
      <source>The chain's mean is within %1% of the simulated %2.</source>
      <translation>میانگین زنجیره با میانگین شبیه‌سازی، %2، حداکثر %1٪ فاصله دارد.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SourceDialog</name>
    <message>
      <source>%1 is read as %2.</source>
      <translation>%1 به عنوان %2 خوانده می‌شود.</translation>
    </message>
    <message>
      <source>&amp;Encoding</source>
      <translation>&amp;کدگذاری</translation>
    </message>
    <message>
      <source>Arabic and Persian</source>
      <translation>عربی و فارسی</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>Baltic</source>
      <translation>بالتیک</translation>
    </message>
    <message>
      <source>Central European</source>
      <translation>اروپای مرکزی</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>سیریلیک</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>کدگذاری</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>یونانی</translation>
    </message>
    <message>
      <source>Hebrew</source>
      <translation>عبری</translation>
    </message>
    <message>
      <source>It cannot be imported as it is</source>
      <translation>به این شکل وارد نمی‌شود</translation>
    </message>
    <message>
      <source>Japanese</source>
      <translation>ژاپنی</translation>
    </message>
    <message>
      <source>Korean</source>
      <translation>کره‌ای</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>پیش‌نمایش</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>در حال خواندن</translation>
    </message>
    <message>
      <source>Simplified Chinese</source>
      <translation>چینی ساده</translation>
    </message>
    <message>
      <source>Thai</source>
      <translation>تایلندی</translation>
    </message>
    <message>
      <source>Traditional Chinese</source>
      <translation>چینی سنتی</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>ترکی</translation>
    </message>
    <message>
      <source>Vietnamese</source>
      <translation>ویتنامی</translation>
    </message>
    <message>
      <source>Western</source>
      <translation>اروپای غربی</translation>
    </message>
    <message>
      <source>Western, in DOS</source>
      <translation>اروپای غربی، DOS</translation>
    </message>
    <message>
      <source>Western, on a Mac</source>
      <translation>اروپای غربی، مک</translation>
    </message>
    <message>
      <source>What was changed, assumed or left out</source>
      <translation>آنچه تغییر کرد، فرض شد یا کنار گذاشته شد</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StateDetails</name>
    <message>
      <source>Cut</source>
      <translation>برش</translation>
    </message>
    <message>
      <source>Details of the states</source>
      <translation>جزئیات حالت‌ها</translation>
    </message>
    <message>
      <source>Drawing the rate diagram</source>
      <translation>رسم نمودار نرخ</translation>
    </message>
    <message>
      <source>Generator matrix Q</source>
      <translation>ماتریس مولد Q</translation>
    </message>
    <message>
      <source>Matrix Q</source>
      <translation>ماتریس Q</translation>
    </message>
    <message>
      <source>Q is shown as a table for up to %L1 states. Each state's row of it is under “Transitions”.</source>
      <translation>ماتریس Q تا %L1 حالت به شکل جدول نمایش داده می‌شود. سطر هر حالت در «گذارها» آمده است.</translation>
    </message>
    <message>
      <source>Rate diagram</source>
      <translation>نمودار نرخ</translation>
    </message>
    <message>
      <source>Select a state to see what can happen next.</source>
      <translation>حالتی را انتخاب کنید تا ببینید پس از آن چه می‌تواند رخ دهد.</translation>
    </message>
    <message>
      <source>The rate diagram is drawn for up to %L1 states.</source>
      <translation>نمودار نرخ تا %L1 حالت رسم می‌شود.</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>گذارها</translation>
    </message>
    <message>
      <source>Transitions of the selected state</source>
      <translation>گذارهای حالت انتخاب‌شده</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StateReport</name>
    <message>
      <source>%1 (phase %2)</source>
      <translation>%1 (فاز %2)</translation>
    </message>
    <message>
      <source>Active: %1.</source>
      <translation>فعال: %1.</translation>
    </message>
    <message>
      <source>Active: %1. Dormant (done, and waiting for others): %2.</source>
      <translation>فعال: %1. خفته (تمام‌شده و منتظر بقیه): %2.</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>احتمال</translation>
    </message>
    <message>
      <source>Double-click a row, or press Return, to go there</source>
      <translation>برای رفتن به آنجا روی ردیف دوبار کلیک کنید یا Enter بزنید</translation>
    </message>
    <message>
      <source>From %1</source>
      <translation>از %1</translation>
    </message>
    <message>
      <source>Next state</source>
      <translation>حالت بعدی</translation>
    </message>
    <message>
      <source>Per %1</source>
      <translation>در %1</translation>
    </message>
    <message>
      <source>Per unit of time</source>
      <translation>در واحد زمان</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>نرخ</translation>
    </message>
    <message>
      <source>State</source>
      <translation>حالت</translation>
    </message>
    <message>
      <source>The active activities, and with a star the dormant ones. “4:2” is activity 4 in its second phase. In bold: a selected activity is active.</source>
      <translation>فعالیت‌های فعال، و با ستاره فعالیت‌های خفته. «&#x2066;4:2&#x2069;» فعالیت 4 در فاز دوم است. پررنگ: فعالیتی انتخاب‌شده فعال است.</translation>
    </message>
    <message>
      <source>The probability that this happens first</source>
      <translation>احتمال اینکه این زودتر از بقیه رخ دهد</translation>
    </message>
    <message>
      <source>The project is done.</source>
      <translation>پروژه تمام شده است.</translation>
    </message>
    <message>
      <source>To %1</source>
      <translation>به %1</translation>
    </message>
    <message>
      <source>When</source>
      <translation>وقتی</translation>
    </message>
    <message>
      <source>absorbing</source>
      <translation>جاذب</translation>
    </message>
    <message>
      <source>“%1” enters phase 2</source>
      <translation>«%1» وارد فاز ۲ می‌شود</translation>
    </message>
    <message>
      <source>“%1” is done</source>
      <translation>«%1» تمام می‌شود</translation>
    </message>
    <message>
      <source>→Next state (rate)</source>
      <translation>حالت بعدی (نرخ)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StatesView</name>
    <message>
      <source>%L1 of %L2</source>
      <translation>%L1 از %L2</translation>
    </message>
    <message numerus="yes">
      <source>%Ln states</source>
      <translation>
        <numerusform>%Ln حالت</numerusform>
      </translation>
    </message>
    <message>
      <source>1 state</source>
      <translation>۱ حالت</translation>
    </message>
    <message>
      <source>Deselect</source>
      <translation>لغو انتخاب</translation>
    </message>
    <message>
      <source>Deselect the state</source>
      <translation>لغو انتخاب حالت</translation>
    </message>
    <message>
      <source>Filter the states</source>
      <translation>پالایش حالت‌ها</translation>
    </message>
    <message>
      <source>Filter, as in 1, 4*</source>
      <translation>پالایش، مانند &#x2066;1, 4*&#x2069;</translation>
    </message>
    <message>
      <source>Filtering the states</source>
      <translation>پالایش حالت‌ها</translation>
    </message>
    <message>
      <source>Listing the states</source>
      <translation>فهرست کردن حالت‌ها</translation>
    </message>
    <message>
      <source>Listing…</source>
      <translation>در حال فهرست کردن…</translation>
    </message>
    <message>
      <source>Lists the states in which all terms hold: “4” is active, “4:2” is in its second phase, “4*” is dormant. Use ids or names. “#5” is state 5.</source>
      <translation>حالت‌هایی را فهرست می‌کند که همهٔ شرط‌ها در آن‌ها برقرار است: «4» فعال است، «&#x2066;4:2&#x2069;» در فاز دوم است و «&#x2066;4*&#x2069;» خفته است. شناسه یا نام به کار ببرید. «&#x2066;#5&#x2069;» حالت ۵ است.</translation>
    </message>
    <message>
      <source>Markov states</source>
      <translation>حالت‌های مارکوف</translation>
    </message>
    <message>
      <source>Take the state's marks off the networks (Esc)</source>
      <translation>برداشتن نشان‌های حالت از شبکه‌ها (Esc)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StationReport</name>
    <message>
      <source>By Erlang's formula at the team's whole load, for exponential work times.</source>
      <translation>با فرمول ارلانگ و کل بار تیم، برای زمان‌های کار نمایی.</translation>
    </message>
    <message>
      <source>By the queueing formulas, for exponential work times.</source>
      <translation>با فرمول‌های صف، برای زمان‌های کار نمایی.</translation>
    </message>
    <message>
      <source>Critical</source>
      <translation>بحرانی</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>چگالی</translation>
    </message>
    <message>
      <source>Done within %1
Exact: %2
Two-phase: %3</source>
      <translation>تکمیل تا %1
دقیق: %2
دوفازی: %3</translation>
    </message>
    <message>
      <source>Done within %1: %2</source>
      <translation>تکمیل تا %1: %2</translation>
    </message>
    <message>
      <source>Erlang: mean %1</source>
      <translation>ارلانگ: میانگین %1</translation>
    </message>
    <message>
      <source>Exact: mean %1</source>
      <translation>دقیق: میانگین %1</translation>
    </message>
    <message>
      <source>Its part of the team's load</source>
      <translation>سهم آن از بار تیم</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>بار</translation>
    </message>
    <message>
      <source>Mean time in the queue, for each visit</source>
      <translation>میانگین زمان در صف، برای هر مراجعه</translation>
    </message>
    <message>
      <source>Mean time in work, for each visit</source>
      <translation>میانگین زمان کار، برای هر مراجعه</translation>
    </message>
    <message>
      <source>Mean wait and work
Exact: %1
Two-phase: %2
Sakasegawa: %3
Halfin and Whitt: %4
The two-phase CDF is at most %5 points from the exact one.</source>
      <translation>میانگین انتظار و کار
دقیق: %1
دوفازی: %2
ساکاسگاوا: %3
هالفین و ویت: %4
تابع توزیع دوفازی حداکثر %5 واحد درصد با تابع دقیق فاصله دارد.</translation>
    </message>
    <message>
      <source>Projects waiting, on average</source>
      <translation>میانگین تعداد پروژه‌های منتظر</translation>
    </message>
    <message>
      <source>Queue</source>
      <translation>صف</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>ایستگاه</translation>
    </message>
    <message>
      <source>Team and activity</source>
      <translation>تیم و فعالیت</translation>
    </message>
    <message>
      <source>The share of projects whose longest path runs through the station</source>
      <translation>سهم پروژه‌هایی که بلندترین مسیرشان از این ایستگاه می‌گذرد</translation>
    </message>
    <message>
      <source>The share of the time that its servers are busy (ρ)</source>
      <translation>سهمی از زمان که خدمت‌دهنده‌هایش مشغول‌اند (ρ)</translation>
    </message>
    <message>
      <source>Two-phase: mean %1</source>
      <translation>دوفازی: میانگین %1</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>انتظار</translation>
    </message>
    <message>
      <source>Wait and work</source>
      <translation>انتظار و کار</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>کار</translation>
    </message>
    <message>
      <source>wait</source>
      <translation>وقفه</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StationSummary</name>
    <message>
      <source>%1, auto</source>
      <translation>%1، خودکار</translation>
    </message>
    <message>
      <source>any</source>
      <translation>آزاد</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>از خودش</translation>
    </message>
    <message>
      <source>itself</source>
      <translation>خودش</translation>
    </message>
    <message>
      <source>nobody</source>
      <translation>هیچ‌کس</translation>
    </message>
    <message>
      <source>the start</source>
      <translation>آغاز</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StationsView</name>
    <message>
      <source>Compare the approximations</source>
      <translation>مقایسهٔ تقریب‌ها</translation>
    </message>
    <message>
      <source>Distribution of the time at the station</source>
      <translation>توزیع زمان توقف در ایستگاه</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>ایستگاه‌ها</translation>
    </message>
    <message>
      <source>The bar is for “%1”.</source>
      <translation>نوار برای «%1» است.</translation>
    </message>
    <message>
      <source>These figures need the simulation, which is turned off under Completion time.</source>
      <translation>این ارقام به شبیه‌سازی نیاز دارند که در «زمان تکمیل» خاموش شده است.</translation>
    </message>
    <message>
      <source>Time at “%1”</source>
      <translation>زمان در «%1»</translation>
    </message>
    <message>
      <source>Time at “%1”, if its cv were 1</source>
      <translation>زمان در «%1»، اگر cv آن ۱ بود</translation>
    </message>
    <message>
      <source>Unit of time: %1.</source>
      <translation>واحد زمان: %1.</translation>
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
      <translation>&amp;لغو محاسبه</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>لغو</translation>
    </message>
    <message>
      <source>Cancelled, so the figures are outdated. Press F5 to recompute them.</source>
      <translation>لغو شد، پس ارقام قدیمی‌اند. برای محاسبهٔ دوباره F5 را بزنید.</translation>
    </message>
    <message>
      <source>Euler scheme</source>
      <translation>روش اویلر</translation>
    </message>
    <message>
      <source>Euler scheme, with no error bound · %1 steps to a horizon of %2 · states solved: %3</source>
      <translation>روش اویلر، بدون کران خطا — %1 گام تا افق %2 — حالت‌های حل‌شده: %3</translation>
    </message>
    <message>
      <source>Exact for the chain · error of any probability at most %1 · states solved: %2</source>
      <translation>دقیق برای زنجیره — خطای هر احتمال حداکثر %1 — حالت‌های حل‌شده: %2</translation>
    </message>
    <message>
      <source>Method: %1</source>
      <translation>روش: %1</translation>
    </message>
    <message>
      <source>No figures. %1</source>
      <translation>رقمی در دست نیست. %1</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>پیشرفت</translation>
    </message>
    <message>
      <source>Real queues, simulated · projects: %1 · mean time ±%2 and on time ±%3 points, at 95% confidence</source>
      <translation>صف‌های واقعی، شبیه‌سازی‌شده — پروژه‌ها: %1 — میانگین زمان ±%2 و به‌موقع ±%3 واحد درصد، با اطمینان ۹۵٪</translation>
    </message>
    <message>
      <source>Sampled · draws: %1 · mean time ±%2 and on time ±%3 points, at 95% confidence</source>
      <translation>نمونه‌گیری — نمونه‌ها: %1 — میانگین زمان ±%2 و به‌موقع ±%3 واحد درصد، با اطمینان ۹۵٪</translation>
    </message>
    <message>
      <source>The chain takes the times at different stations as independent. A network that falls into parts is solved part by part, with fewer states than its whole chain has.</source>
      <translation>زنجیره زمان‌های ایستگاه‌های مختلف را مستقل می‌گیرد. شبکه‌ای که به چند بخش تجزیه شود بخش به بخش حل می‌شود، با حالت‌هایی کمتر از کل زنجیره‌اش.</translation>
    </message>
    <message>
      <source>The queues are simulated until the figures have the precision that is chosen under Completion time.</source>
      <translation>صف‌ها تا وقتی شبیه‌سازی می‌شوند که ارقام به دقت انتخاب‌شده در «زمان تکمیل» برسند.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StepsPage</name>
    <message>
      <source>Figure to plot against the change cost</source>
      <translation>کمیتی که در برابر هزینهٔ تغییر رسم شود</translation>
    </message>
    <message>
      <source>Finding what change buys</source>
      <translation>یافتن سود تغییر</translation>
    </message>
    <message>
      <source>Limit change to this</source>
      <translation>محدود کردن تغییر به این</translation>
    </message>
    <message>
      <source>Limit the change cost</source>
      <translation>محدود کردن هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>Make the selected step's change cost a hard limit, so that it becomes the reactive plan</source>
      <translation>هزینهٔ تغییر گام انتخاب‌شده حد قطعی شود تا همان برنامهٔ واکنشی باشد</translation>
    </message>
    <message>
      <source>Reactive plan</source>
      <translation>برنامهٔ واکنشی</translation>
    </message>
    <message>
      <source>Searching for the best plan at each change cost…</source>
      <translation>در جست‌وجوی بهترین برنامه برای هر هزینهٔ تغییر…</translation>
    </message>
    <message>
      <source>Selected</source>
      <translation>انتخاب‌شده</translation>
    </message>
    <message>
      <source>The best plan for each change cost</source>
      <translation>بهترین برنامه برای هر هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>What each further unit of change buys</source>
      <translation>سود هر واحد تغییر بیشتر</translation>
    </message>
    <message>
      <source>z of other goals</source>
      <translation>کسری دیگر آرمان‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StepsReport</name>
    <message>
      <source>%1: %2</source>
      <translation>&#x200f;%1: %2</translation>
    </message>
    <message>
      <source>By how much z falls for each further unit of change cost</source>
      <translation>کاهش z به ازای هر واحد هزینهٔ تغییر بیشتر</translation>
    </message>
    <message>
      <source>Change
cost</source>
      <translation>هزینهٔ
تغییر</translation>
    </message>
    <message>
      <source>Change cost %1 gives z %2</source>
      <translation>با هزینهٔ تغییر %1، z برابر %2 است</translation>
    </message>
    <message>
      <source>Each is a local optimum within its change cost.</source>
      <translation>هر یک بهینهٔ محلی در حد هزینهٔ تغییر خود است.</translation>
    </message>
    <message>
      <source>Each is proven best within its change cost.</source>
      <translation>هر یک در حد هزینهٔ تغییر خود بهینهٔ اثبات‌شده است.</translation>
    </message>
    <message>
      <source>Each is the best found within its change cost.</source>
      <translation>هر یک بهترین یافته در حد هزینهٔ تغییر خود است.</translation>
    </message>
    <message>
      <source>Gain
per unit</source>
      <translation>سود
هر واحد</translation>
    </message>
    <message>
      <source>More change buys nothing here.</source>
      <translation>تغییر بیشتر اینجا سودی ندارد.</translation>
    </message>
    <message>
      <source>The largest weighted shortfall from the goals other than change. Lower is better.</source>
      <translation>بزرگ‌ترین کسری وزنی از آرمان‌ها، جز آرمان تغییر. کمتر بهتر است.</translation>
    </message>
    <message>
      <source>z of other
goals</source>
      <translation>کسری دیگر
آرمان‌ها</translation>
    </message>
    <message>
      <source>z of other goals</source>
      <translation>کسری دیگر آرمان‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SweepReport</name>
    <message>
      <source>%1: %2</source>
      <translation>&#x200f;%1: %2</translation>
    </message>
    <message>
      <source>A budget of %1 is enough to be %2% on time.</source>
      <translation>بودجهٔ %1 برای %2٪ تکمیل به‌موقع کافی است.</translation>
    </message>
    <message>
      <source>Allocations are the best found.</source>
      <translation>تخصیص‌ها بهترین یافته‌ها هستند.</translation>
    </message>
    <message>
      <source>Arrival rate</source>
      <translation>نرخ ورود</translation>
    </message>
    <message>
      <source>Best allocation</source>
      <translation>بهترین تخصیص</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>بودجه</translation>
    </message>
    <message>
      <source>Current allocation</source>
      <translation>تخصیص فعلی</translation>
    </message>
    <message>
      <source>Even with almost no queues, projects are only %1 on time.</source>
      <translation>حتی تقریباً بدون صف، فقط %1 پروژه‌ها به‌موقع‌اند.</translation>
    </message>
    <message>
      <source>Now %1</source>
      <translation>اکنون %1</translation>
    </message>
    <message>
      <source>Projects per %1</source>
      <translation>پروژه در %1</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>در حال جست‌وجو…</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>مقدار مطلوب</translation>
    </message>
    <message>
      <source>This allocation can take %1 projects per %3 and still be %2% on time.</source>
      <translation>این تخصیص %1 پروژه در %3 را با %2٪ تکمیل به‌موقع تاب می‌آورد.</translation>
    </message>
    <message>
      <source>This allocation can take an arrival rate of %1 and still be %2% on time.</source>
      <translation>این تخصیص نرخ ورود %1 را با %2٪ تکمیل به‌موقع تاب می‌آورد.</translation>
    </message>
    <message>
      <source>With a budget of %1, projects are only %2 on time.</source>
      <translation>با بودجهٔ %1 فقط %2 پروژه‌ها به‌موقع‌اند.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::SweepView</name>
    <message>
      <source>On time (%)</source>
      <translation>به‌موقع (٪)</translation>
    </message>
    <message>
      <source>Percentage of projects to keep on time</source>
      <translation>درصد پروژه‌هایی که باید به‌موقع بمانند</translation>
    </message>
    <message>
      <source>Set the budget, and the allocation that makes the most of it</source>
      <translation>تنظیم بودجه و تخصیصی که بیشترین بهره را از آن می‌برد</translation>
    </message>
    <message>
      <source>Share of projects on time</source>
      <translation>سهم پروژه‌های به‌موقع</translation>
    </message>
    <message>
      <source>Trying arrival rates</source>
      <translation>در حال آزمودن نرخ‌های ورود</translation>
    </message>
    <message>
      <source>Trying budgets</source>
      <translation>در حال آزمودن بودجه‌ها</translation>
    </message>
    <message>
      <source>Use this budget</source>
      <translation>اعمال این بودجه</translation>
    </message>
    <message>
      <source>Use this rate</source>
      <translation>اعمال این نرخ</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TablePaster</name>
    <message>
      <source>Paste cells</source>
      <translation>چسباندن خانه‌ها</translation>
    </message>
    <message numerus="yes">
      <source>Pasted %Ln rows.</source>
      <translation>
        <numerusform>%Ln ردیف چسبانده شد.</numerusform>
      </translation>
    </message>
    <message>
      <source>Pasting</source>
      <translation>در حال چسباندن</translation>
    </message>
    <message>
      <source>Several activities cannot share an id.</source>
      <translation>چند فعالیت نمی‌توانند یک شناسه داشته باشند.</translation>
    </message>
    <message>
      <source>The first line was taken as titles.</source>
      <translation>خط نخست عنوان ستون‌ها به شمار آمد.</translation>
    </message>
    <message>
      <source>The paste was cancelled.</source>
      <translation>چسباندن لغو شد.</translation>
    </message>
    <message>
      <source>The rows changed before the paste was done. Paste again.</source>
      <translation>ردیف‌ها پیش از پایان چسباندن تغییر کردند. دوباره بچسبانید.</translation>
    </message>
    <message>
      <source>These columns were left out: %1.</source>
      <translation>این ستون‌ها کنار گذاشته شد: %1.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TeamMenu</name>
    <message>
      <source>Assign to a team</source>
      <translation>سپردن به تیم</translation>
    </message>
    <message>
      <source>Choose a team</source>
      <translation>انتخاب تیم</translation>
    </message>
    <message>
      <source>No Team</source>
      <translation>بی تیم</translation>
    </message>
    <message>
      <source>Take out of the team</source>
      <translation>بیرون آوردن از تیم</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Text</name>
    <message>
      <source>%1 (%2)</source>
      <translation>&#x200f;%1 (%2)</translation>
    </message>
    <message>
      <source>%1%</source>
      <translation>%1٪</translation>
    </message>
    <message>
      <source>By the paper's Euler scheme.</source>
      <translation>با روش اویلر مقاله.</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>هزینه</translation>
    </message>
    <message>
      <source>Earliest deadline</source>
      <translation>زودترین مهلت</translation>
    </message>
    <message>
      <source>Exact for the Markov chain.</source>
      <translation>دقیق برای زنجیرهٔ مارکوف.</translation>
    </message>
    <message>
      <source>First come</source>
      <translation>به ترتیب ورود</translation>
    </message>
    <message>
      <source>Least slack</source>
      <translation>کمترین شناوری</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>میانگین زمان</translation>
    </message>
    <message>
      <source>Oldest project</source>
      <translation>قدیمی‌ترین پروژه</translation>
    </message>
    <message>
      <source>On time</source>
      <translation>به‌موقع</translation>
    </message>
    <message>
      <source>Outside the cap</source>
      <translation>بیرون از سقف</translation>
    </message>
    <message>
      <source>Queueing</source>
      <translation>در صف</translation>
    </message>
    <message>
      <source>Rework</source>
      <translation>دوباره‌کاری</translation>
    </message>
    <message>
      <source>Sampled from the chain, with 95% intervals.</source>
      <translation>نمونه‌گیری از زنجیره، با بازه‌های ۹۵٪.</translation>
    </message>
    <message>
      <source>Shortest work</source>
      <translation>کوتاه‌ترین کار</translation>
    </message>
    <message>
      <source>Simulated, with 95% intervals.</source>
      <translation>شبیه‌سازی‌شده، با بازه‌های ۹۵٪.</translation>
    </message>
    <message>
      <source>The project that arrived first goes first.</source>
      <translation>پروژه‌ای که زودتر رسیده جلوتر است.</translation>
    </message>
    <message>
      <source>The project that is due first goes first.</source>
      <translation>پروژه‌ای که مهلتش زودتر می‌رسد جلوتر است.</translation>
    </message>
    <message>
      <source>The project with the least time to spare, given the work still ahead of it, goes first.</source>
      <translation>پروژه‌ای که با توجه به کار مانده‌اش کمترین وقت اضافه را دارد جلوتر است.</translation>
    </message>
    <message>
      <source>The work that has waited longest in this queue goes first.</source>
      <translation>کاری که بیش از همه در این صف مانده جلوتر است.</translation>
    </message>
    <message>
      <source>The work with the shortest mean time goes first.</source>
      <translation>کاری که کوتاه‌ترین میانگین زمان را دارد جلوتر است.</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>واریانس</translation>
    </message>
    <message>
      <source>Waits</source>
      <translation>وقفه‌ها</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>کار</translation>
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
      <translation>میانگین زمان پروژه، در امتداد طولانی‌ترین مسیر آن:</translation>
    </message>
    <message>
      <source>Where a project's time goes</source>
      <translation>زمان پروژه کجا می‌رود</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TodayView</name>
    <message>
      <source>Coming weeks</source>
      <translation>هفته‌های پیش رو</translation>
    </message>
    <message>
      <source>One more</source>
      <translation>یکی دیگر</translation>
    </message>
    <message>
      <source>To see dates, enter today's date or press Now.</source>
      <translation>برای دیدن تاریخ‌ها، تاریخ امروز را وارد کنید یا «اکنون» را بزنید.</translation>
    </message>
    <message>
      <source>To see dates, set the unit of time to minute, hour, day, week, month or year.</source>
      <translation>برای دیدن تاریخ‌ها، واحد زمان را دقیقه، ساعت، روز، هفته، ماه یا سال بگذارید.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>امروز</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>در جریان</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Topic</name>
    <message>
      <source>A cost or a mean time in terms of the allocation x, such as 2x + 1. It may use the four operations, powers, brackets, exp, log, sqrt, min and max.</source>
      <translation>هزینه یا میانگین زمان بر حسب تخصیص x، مانند &#x2066;2x + 1&#x2069;. چهار عمل اصلی، توان، پرانتز، exp، log، sqrt، min و max مجاز است.</translation>
    </message>
    <message>
      <source>A cut is a line across the AoA network that separates its start from its end. It is uniformly directed if every arc crosses the line forward. The activities on those arcs can be under way together.
Each of them is either active or dormant. Every such combination that can really occur is one state of the Markov chain.</source>
      <translation>برش خطی در عرض شبکهٔ برداری است که آغاز آن را از پایانش جدا می‌کند. برش وقتی هم‌جهت است که همهٔ کمان‌ها خط را رو به جلو قطع کنند. فعالیت‌های روی آن کمان‌ها می‌توانند هم‌زمان در جریان باشند.
هر یک از آن‌ها یا فعال است یا خفته. هر ترکیبی از این‌ها که واقعاً بتواند رخ دهد یک حالت زنجیرهٔ مارکوف است.</translation>
    </message>
    <message>
      <source>A server is a person, a crew or a machine that works on one project at a time. A station is the servers that do an activity, together with the queue in front of them. More servers shorten the queue, but not the work itself.
The sojourn time is a project's whole time at a station: the wait in the queue, plus the work.</source>
      <translation>خدمت‌دهنده فرد، گروه یا ماشینی است که هر بار روی یک پروژه کار می‌کند. ایستگاه یعنی خدمت‌دهنده‌هایی که یک فعالیت را انجام می‌دهند، همراه با صف جلوی آن‌ها. خدمت‌دهندهٔ بیشتر صف را کوتاه می‌کند، نه خود کار را.
زمان توقف، همهٔ زمان پروژه در یک ایستگاه است: انتظار در صف به‌علاوهٔ کار.</translation>
    </message>
    <message>
      <source>Active and dormant</source>
      <translation>فعال و خفته</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>فعالیت‌ها</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <source>Allocation x</source>
      <translation>تخصیص x</translation>
    </message>
    <message>
      <source>An activity is active while the project is in its queue or is being worked on there. It is dormant when it is done, but one of its successors cannot start yet because that successor still waits for another activity. A star marks a dormant activity.</source>
      <translation>فعالیت تا وقتی پروژه در صف آن است یا آنجا رویش کار می‌شود فعال است. وقتی تمام شده ولی یکی از پس‌نیازهایش هنوز نمی‌تواند آغاز شود، چون منتظر فعالیت دیگری است، خفته است. ستاره نشان فعالیت خفته است.</translation>
    </message>
    <message>
      <source>An activity that takes time and needs nobody, such as curing, a delivery or an approval. It has no queue. Its box is round on the right.</source>
      <translation>فعالیتی که زمان می‌برد و به کسی نیاز ندارد، مانند خشک شدن، تحویل کالا یا تأییدیه. صف ندارد. سمت راست کادرش گرد است.</translation>
    </message>
    <message>
      <source>An activity with a chance is needed by only that share of projects. The others skip it.
An activity with rework is a check. Each time that it ends, it may send the project back to an earlier activity, and all from there to the check is done again. To draw rework, drag a link from the check back to that activity. Loops may lie within each other, but may not cross.</source>
      <translation>فعالیتی که احتمال دارد تنها در همان سهم از پروژه‌ها لازم است. بقیه از آن می‌گذرند.
فعالیتی که دوباره‌کاری دارد یک وارسی است. هر بار که تمام می‌شود ممکن است پروژه را به فعالیتی پیش‌تر برگرداند، و همه‌چیز از آنجا تا وارسی تکرار می‌شود. برای رسم دوباره‌کاری، رابطه‌ای از وارسی به آن فعالیت بکشید. حلقه‌ها می‌توانند درون هم باشند، اما نباید یکدیگر را قطع کنند.</translation>
    </message>
    <message>
      <source>An activity with a mean time of 0, which marks a point in the project. It needs no resource. Its successors can start as soon as all its predecessors are done.</source>
      <translation>فعالیتی با میانگین زمان ۰ که نقطه‌ای از پروژه را نشان می‌دهد. به منبع نیاز ندارد. پس‌نیازهایش همین که همهٔ پیش‌نیازهایش تمام شوند می‌توانند آغاز شوند.</translation>
    </message>
    <message>
      <source>An optimistic, a most likely and a pessimistic work time, from which the mean time and the variation follow.</source>
      <translation>زمان‌های کار خوش‌بینانه، محتمل و بدبینانه که میانگین زمان و ضریب تغییرات از آن‌ها به دست می‌آید.</translation>
    </message>
    <message>
      <source>AoA network</source>
      <translation>شبکهٔ برداری</translation>
    </message>
    <message>
      <source>Arrival rate λ</source>
      <translation>نرخ ورود λ</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>خط مبنا</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>بودجه</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>سقف</translation>
    </message>
    <message>
      <source>Chance and rework</source>
      <translation>احتمال و دوباره‌کاری</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>هزینهٔ تغییر</translation>
    </message>
    <message>
      <source>Compares the model with what really happened. It reads a table of when each activity of each project began and ended. The unfinished projects in that table become the projects under way.
The page Curve lays the real completion times over the model's. The page Inputs sets each measured figure beside the one that you entered, and changes nothing until you take it over.
The page Waits shows where projects wait longer than the queues can explain. More people will not shorten such a wait. You can add it to the network as a wait activity.</source>
      <translation>مدل را با آنچه واقعاً رخ داده مقایسه می‌کند. جدولی از زمان شروع و پایان هر فعالیت در هر پروژه خوانده می‌شود. پروژه‌های ناتمام آن جدول، پروژه‌های در جریان می‌شوند.
صفحهٔ «منحنی» زمان‌های تکمیل واقعی را روی زمان‌های مدل می‌اندازد. صفحهٔ «ورودی‌ها» هر رقم اندازه‌گیری‌شده را کنار مقدار شما می‌گذارد و تا آن را نپذیرید چیزی را تغییر نمی‌دهد.
صفحهٔ «انتظارها» نشان می‌دهد پروژه‌ها کجا بیش از آنچه صف‌ها توضیح می‌دهند منتظر می‌مانند. نیروی بیشتر چنین انتظاری را کوتاه نمی‌کند. می‌توانید آن را به شکل یک وقفه به شبکه بیفزایید.</translation>
    </message>
    <message>
      <source>Completion time</source>
      <translation>زمان تکمیل</translation>
    </message>
    <message>
      <source>Criticality</source>
      <translation>شاخص بحرانی</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>برش</translation>
    </message>
    <message>
      <source>Deadline and on time</source>
      <translation>مهلت و تکمیل به‌موقع</translation>
    </message>
    <message>
      <source>DynPERT is for shops where similar jobs keep arriving, and queue for the same people. It calls each job a project. It tells how long projects take, and where more people would help most.
Draw or import the activities, enter the arrival rate and the deadline, and choose Suggest Goals. Then move the goals' sliders until the proposal suits you, and apply it. The manual that comes with DynPERT teaches each task step by step.
Every edit recomputes the figures. A dimmed figure is outdated. Tab moves between controls, Alt with a digit goes to a tab, F11 lets the results fill the window, and F1 explains the view that has the focus.</source>
      <translation>برنامهٔ DynPERT برای کارگاه‌هایی است که کارهای مشابه پیوسته به آن‌ها می‌رسند و برای همان افراد صف می‌کشند. هر کار یک پروژه نامیده می‌شود. برنامه می‌گوید پروژه‌ها چقدر طول می‌کشند و نیروی بیشتر کجا بیشترین کمک را می‌کند.
فعالیت‌ها را رسم یا وارد کنید، نرخ ورود و مهلت را بنویسید و «پیشنهاد آرمان‌ها» را بزنید. سپس لغزنده‌های آرمان‌ها را جابه‌جا کنید تا پیشنهاد دلخواهتان شود، و آن را اعمال کنید. راهنمای انگلیسی همراه برنامه هر کار را گام‌به‌گام آموزش می‌دهد.
با هر ویرایش، ارقام دوباره محاسبه می‌شوند. رقم کم‌رنگ قدیمی است. کلید Tab میان کنترل‌ها حرکت می‌کند، Alt با یک رقم به یک زبانه می‌رود، F11 نتیجه‌ها را به اندازهٔ پنجره بزرگ می‌کند و F1 نمای فعال را توضیح می‌دهد.</translation>
    </message>
    <message>
      <source>Each box is an activity, with its allocation and a bar for its load. An arrow means “must finish before”. 3→4 means that the proposal raises the allocation from 3 to 4.
Double-click empty space to add an activity. To link two activities, drag from the edge of the first to the second. To insert an activity into a link, drop it on that link. A right click offers the other commands.
Critical Paths lights the paths that most often decide when a project ends. You can then hide the rest.
By keyboard: the arrows select, A adds an activity, S a successor and P a predecessor, L links, and F2 renames.</source>
      <translation>هر جعبه یک فعالیت است، با تخصیص آن و نواری برای بارش. پیکان یعنی «باید پیش از آن تمام شود». &#x2066;۳→۴&#x2069; یعنی پیشنهاد، تخصیص را از ۳ به ۴ می‌رساند.
برای افزودن فعالیت، جای خالی را دوبار کلیک کنید. برای وصل کردن دو فعالیت، از لبهٔ اولی به دومی بکشید. برای درج فعالیت در یک رابطه، آن را روی همان رابطه رها کنید. فرمان‌های دیگر با کلیک راست در دسترس‌اند.
«مسیرهای بحرانی» مسیرهایی را روشن می‌کند که بیش از همه پایان پروژه را تعیین می‌کنند. سپس می‌توانید بقیه را پنهان کنید.
با صفحه‌کلید: کلیدهای جهت انتخاب می‌کنند، A فعالیت، S پس‌نیاز و P پیش‌نیاز می‌افزاید، L وصل می‌کند و F2 نام را تغییر می‌دهد.</translation>
    </message>
    <message>
      <source>Each page answers one question.
One unit: what would one server more, or one less, do at each station?
Arrival rate: how many projects can the current allocation take, and still be on time?
Budget: how much resource does it take to keep a chosen share of projects on time?
Cap and Rule: would a limit on the projects in process, or another order of work, help? Click a cap or a rule to adopt it.</source>
      <translation>هر صفحه به یک پرسش پاسخ می‌دهد.
یک واحد: یک خدمت‌دهندهٔ بیشتر یا کمتر در هر ایستگاه چه اثری دارد؟
نرخ ورود: تخصیص فعلی چند پروژه را می‌تواند بپذیرد و همچنان به‌موقع بماند؟
بودجه: چقدر منبع لازم است تا سهم دلخواهی از پروژه‌ها به‌موقع بماند؟
سقف و قاعده: آیا محدود کردن پروژه‌های در جریان، یا ترتیب دیگری برای کار، کمک می‌کند؟ سقف یا قاعده‌ای را کلیک کنید تا پذیرفته شود.</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>فرمول</translation>
    </message>
    <message>
      <source>Getting started</source>
      <translation>شروع کار</translation>
    </message>
    <message>
      <source>Goal and weight</source>
      <translation>آرمان و وزن</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>آرمان‌ها</translation>
    </message>
    <message>
      <source>How much a work time varies from one project to the next. The cv is the standard deviation of that time, divided by its mean. A cv of 0 is a fixed time, 0.3 is fairly regular work, and 1 is very irregular (exponential) work.
The real queues use the cv, but the Markov chain always assumes 1. So entering another cv moves the project to the real queues.</source>
      <translation>اینکه زمان کار از پروژه‌ای به پروژهٔ دیگر چقدر تغییر می‌کند. مقدار cv انحراف معیار آن زمان است، تقسیم بر میانگینش. مقدار ۰ زمان ثابت است، ۰٫۳ کار نسبتاً منظم و ۱ کار بسیار نامنظم (نمایی).
صف‌های واقعی cv را به کار می‌برند، اما زنجیرهٔ مارکوف همیشه ۱ فرض می‌کند. پس وارد کردن cv دیگر، پروژه را به صف‌های واقعی می‌برد.</translation>
    </message>
    <message>
      <source>How much resource an activity or a team has, which as a rule is its number of servers. All of these amounts together are also called the allocation.
If you leave the box empty, DynPERT uses the least amount that keeps up with the arrivals.</source>
      <translation>مقدار منبعی که یک فعالیت یا تیم دارد، که معمولاً تعداد خدمت‌دهنده‌های آن است. به همهٔ این مقدارها با هم نیز تخصیص می‌گویند.
اگر کادر را خالی بگذارید، کمترین مقداری به کار می‌رود که جوابگوی ورودهاست.</translation>
    </message>
    <message>
      <source>How the figures of the Markov chain are worked out. The status bar names the method in use.
Exact solves the chain's equations. It is exact for the chain, whose assumptions may still not fit your shop.
Sampled estimates the same figures from random draws, with 95% intervals. It is used where the chain is too large to solve.
The Euler scheme is the paper's own method, in steps of time. It is for comparison with published figures.</source>
      <translation>اینکه ارقام زنجیرهٔ مارکوف چگونه محاسبه می‌شوند. نوار وضعیت روش به‌کاررفته را نام می‌برد.
روش دقیق معادله‌های زنجیره را حل می‌کند. برای زنجیره دقیق است، هرچند فرض‌های زنجیره ممکن است با کارگاه شما نخواند.
نمونه‌گیری همان ارقام را از نمونه‌های تصادفی، با بازه‌های ۹۵٪، برآورد می‌کند. جایی به کار می‌رود که زنجیره برای حل بیش از حد بزرگ است.
روش اویلر روش خود مقاله است، با گام‌های زمانی. برای مقایسه با ارقام منتشرشده است.</translation>
    </message>
    <message>
      <source>How widely completion times spread round their mean, in units of time squared. Less means more predictable.</source>
      <translation>پراکندگی زمان‌های تکمیل پیرامون میانگین، بر حسب مجذور واحد زمان. هر چه کمتر، پیش‌بینی‌پذیرتر.</translation>
    </message>
    <message>
      <source>Kind and priority</source>
      <translation>نوع و اولویت</translation>
    </message>
    <message>
      <source>Kinds</source>
      <translation>نوع‌ها</translation>
    </message>
    <message>
      <source>Load ρ</source>
      <translation>بار ρ</translation>
    </message>
    <message>
      <source>Markov chain</source>
      <translation>زنجیرهٔ مارکوف</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>روش</translation>
    </message>
    <message>
      <source>Milestone</source>
      <translation>نقطهٔ عطف</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>شبکه</translation>
    </message>
    <message>
      <source>One kind of project to a row, with its share of the arrivals, its deadline and its priority. The chooser beside the tabs shows the network and the curve for one kind. While a kind is chosen, the mean times, cvs and chances that you enter apply to that kind alone.</source>
      <translation>هر نوع پروژه در یک ردیف، با سهمش از ورودها، مهلت و اولویتش. گزینشگر کنار زبانه‌ها شبکه و منحنی را برای یک نوع نشان می‌دهد. تا وقتی نوعی برگزیده است، میانگین زمان، cv و احتمالی که وارد می‌کنید فقط برای همان نوع به کار می‌رود.</translation>
    </message>
    <message>
      <source>One team to a row, with its size, its cost and its bounds. Selecting a row selects its activities. To make a team, select activities and type a name into Team in the Activity panel.</source>
      <translation>هر تیم در یک ردیف، با اندازه، هزینه و کران‌هایش. انتخاب یک ردیف فعالیت‌های آن را انتخاب می‌کند. برای ساختن تیم، فعالیت‌ها را انتخاب کنید و در بخش «فعالیت» نامی در «تیم» بنویسید.</translation>
    </message>
    <message>
      <source>P80 is the time within which 80% of projects are done. P50 is the median.</source>
      <translation>صدک P80 زمانی است که ۸۰٪ پروژه‌ها تا آن تمام می‌شوند. P50 میانه است.</translation>
    </message>
    <message>
      <source>People or machines that do several activities, and share one queue. Each does one activity of one project at a time. Sharing shortens the waits, since nobody idles while another's work queues.
A new team starts with the servers and the costs of its activities added up. From then on the allocation and its cost are the team's.</source>
      <translation>افراد یا دستگاه‌هایی که چند فعالیت را انجام می‌دهند و یک صف مشترک دارند. هر کدام هم‌زمان یک فعالیت از یک پروژه را انجام می‌دهد. اشتراک انتظارها را کوتاه می‌کند، چون وقتی کار دیگری در صف است کسی بی‌کار نمی‌ماند.
تیم تازه با جمع خدمت‌دهنده‌ها و هزینه‌های فعالیت‌هایش آغاز می‌شود. از آن پس تخصیص و هزینهٔ آن از آنِ تیم است.</translation>
    </message>
    <message>
      <source>Percentile</source>
      <translation>صدک</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>مشکل‌ها</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>Projects of several kinds share one network. A kind may have its own deadline, and at each activity its own mean time, cv and chance. A chance of 0 leaves the activity out. A kind of higher priority goes first in every queue, but interrupts no work.</source>
      <translation>پروژه‌های چند نوع یک شبکهٔ مشترک دارند. هر نوع می‌تواند مهلت خودش را داشته باشد و در هر فعالیت میانگین زمان، cv و احتمال خودش را. احتمال ۰ فعالیت را کنار می‌گذارد. نوعی که اولویت بالاتری دارد در هر صف جلوتر است، اما هیچ کاری را قطع نمی‌کند.</translation>
    </message>
    <message>
      <source>Proposal</source>
      <translation>پیشنهاد</translation>
    </message>
    <message>
      <source>Real queues</source>
      <translation>صف‌های واقعی</translation>
    </message>
    <message>
      <source>Reallocation</source>
      <translation>بازتخصیص</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>سوابق</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>قاعده</translation>
    </message>
    <message>
      <source>Servers or speed</source>
      <translation>خدمت‌دهنده یا سرعت</translation>
    </message>
    <message>
      <source>Shortfall z</source>
      <translation>کسری z</translation>
    </message>
    <message>
      <source>States</source>
      <translation>حالت‌ها</translation>
    </message>
    <message>
      <source>Station and server</source>
      <translation>ایستگاه و خدمت‌دهنده</translation>
    </message>
    <message>
      <source>Station model and phases</source>
      <translation>مدل ایستگاه و فازها</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>ایستگاه‌ها</translation>
    </message>
    <message>
      <source>Team</source>
      <translation>تیم</translation>
    </message>
    <message>
      <source>Teams</source>
      <translation>تیم‌ها</translation>
    </message>
    <message>
      <source>The allocation with the smallest z that the optimiser has found. It changes nothing until you apply it. The words beside z say how sure it is.
Proven best: no other allocation can have a smaller z.
Settled: on the real queues, no allocation tried is better by more than 1% of the mean, 3% of the variance and half a percentage point on time.
Converged: no small change improves it, but a very different allocation might.
Best found: the search could not finish, so a better allocation may exist.</source>
      <translation>تخصیصی با کوچک‌ترین z که بهینه‌ساز یافته است. تا آن را اعمال نکنید چیزی را تغییر نمی‌دهد. واژه‌های کنار z می‌گویند چقدر قطعی است.
بهینهٔ اثبات‌شده: هیچ تخصیص دیگری نمی‌تواند z کوچک‌تری داشته باشد.
تثبیت‌شده: در صف‌های واقعی، هیچ تخصیص آزموده‌ای بیش از ۱٪ میانگین، ۳٪ واریانس و نیم واحد درصدِ به‌موقع بهتر نیست.
همگرا: هیچ تغییر کوچکی آن را بهتر نمی‌کند، اما تخصیصی بسیار متفاوت شاید بهتر باشد.
بهترین یافته: جست‌وجو نتوانست به پایان برسد، پس ممکن است تخصیص بهتری وجود داشته باشد.</translation>
    </message>
    <message>
      <source>The deadline is the time that a project may take, counted from its arrival. A project is on time if its last activity ends within the deadline. The figure “On time” is the share of projects for which that is so.</source>
      <translation>مهلت زمانی است که پروژه، از لحظهٔ ورودش، می‌تواند طول بکشد. پروژه وقتی به‌موقع است که آخرین فعالیتش تا مهلت تمام شود. رقم «به‌موقع» سهم پروژه‌هایی است که چنین‌اند.</translation>
    </message>
    <message>
      <source>The entries of the selected activity. Its mean time is the work on one project, without any waiting. Its allocation x is the resource that it has now, such as a number of servers. Its cost may be a formula in x. The optimiser proposes only values of x within the bounds.</source>
      <translation>مقدارهای فعالیت انتخاب‌شده. میانگین زمان آن، کار روی یک پروژه بدون هیچ انتظاری است. تخصیص x منبعی است که اکنون دارد، مانند تعداد خدمت‌دهنده‌ها. هزینه‌اش می‌تواند فرمولی بر حسب x باشد. بهینه‌ساز فقط مقدارهایی از x را پیشنهاد می‌کند که میان کران‌ها باشند.</translation>
    </message>
    <message>
      <source>The goal b is the value that you would like an objective to have. Where not all goals can be met, the weight c says how far this one may give way, compared with the others. A goal with twice the weight may be missed by twice as much, in its own unit.
So a smaller weight is stricter. A weight of 0 is a hard limit, which may not be missed at all.</source>
      <translation>آرمان b مقداری است که می‌خواهید یک هدف داشته باشد. وقتی نتوان به همهٔ آرمان‌ها رسید، وزن c می‌گوید این آرمان در مقایسه با بقیه چقدر می‌تواند کوتاه بیاید. از آرمانی با وزن دو برابر می‌توان، با واحد خودش، دو برابر فاصله گرفت.
پس وزن کمتر سخت‌گیرانه‌تر است. وزن ۰ حد قطعی است که هیچ نباید از آن گذشت.</translation>
    </message>
    <message>
      <source>The largest number of projects that may be in process at once. Further projects wait outside, in order of priority and then of arrival. That wait counts in their completion time.
If the cap is too low, people stand idle while the line outside grows without end. That can happen although every load is below 100%.</source>
      <translation>بیشترین شمار پروژه‌هایی که می‌توانند هم‌زمان در جریان باشند. پروژه‌های دیگر به ترتیب اولویت و سپس ورود بیرون منتظر می‌مانند. این انتظار جزو زمان تکمیلشان است.
اگر سقف بسیار پایین باشد، افراد بی‌کار می‌مانند و صف بیرون بی‌پایان بلند می‌شود. این ممکن است حتی وقتی همهٔ بارها زیر ۱۰۰٪ است رخ دهد.</translation>
    </message>
    <message>
      <source>The mean number of new projects in one unit of time. They arrive at random, independently of each other.</source>
      <translation>میانگین تعداد پروژه‌های تازه در یک واحد زمان. پروژه‌ها تصادفی و مستقل از هم می‌رسند.</translation>
    </message>
    <message>
      <source>The mode says what an allocation x buys. As a rule it buys servers, and x is their number.
In the other mode it buys speed. The number of servers is then fixed, and x is something divisible, such as money, that makes them faster. Enter the mean time as a formula in x, such as 4/x.</source>
      <translation>شیوه می‌گوید تخصیص x چه می‌آورد. معمولاً خدمت‌دهنده می‌آورد و x تعداد آن‌هاست.
در شیوهٔ دیگر سرعت می‌آورد. آنگاه تعداد خدمت‌دهنده‌ها ثابت است و x چیزی تقسیم‌پذیر مانند پول است که آن‌ها را سریع‌تر می‌کند. میانگین زمان را به شکل فرمولی بر حسب x وارد کنید، مانند &#x2066;4/x&#x2069;.</translation>
    </message>
    <message>
      <source>The most resource that all activities and teams may have together, such as the total number of people. It does not limit the cost. To limit the cost, set a goal for it.</source>
      <translation>بیشترین منبعی که همهٔ فعالیت‌ها و تیم‌ها روی هم می‌توانند داشته باشند، مانند تعداد کل افراد. بودجه هزینه را محدود نمی‌کند. برای محدود کردن هزینه، برای آن آرمان بگذارید.</translation>
    </message>
    <message>
      <source>The network and its allocation as they were when you pinned them. Later changes are marked against it.</source>
      <translation>شبکه و تخصیص آن، همان‌طور که هنگام ثبت بودند. تغییرهای بعدی نسبت به آن نشان داده می‌شوند.</translation>
    </message>
    <message>
      <source>The network with activities on arcs, between numbered events. A dashed arc is a dummy: it takes no time, and only keeps the order. Choose a cut to see which activities can be under way together.</source>
      <translation>شبکه با فعالیت‌ها روی کمان‌ها، میان رویدادهای شماره‌دار. کمان خط‌چین موهومی است: زمان نمی‌برد و فقط ترتیب را نگه می‌دارد. برشی را انتخاب کنید تا ببینید کدام فعالیت‌ها می‌توانند هم‌زمان در جریان باشند.</translation>
    </message>
    <message>
      <source>The paper's model, which follows one project through the network by formulas. A state of the chain says which activities are under way, and the matrix Q holds the rates at which states follow each other.
The chain assumes that all work has a cv of 1, and that the stations' queues do not affect each other. It overstates the mean time where work is more regular than that, or where busy stations work in parallel. It understates it where work is more irregular.</source>
      <translation>مدل مقاله، که یک پروژه را با فرمول در شبکه دنبال می‌کند. هر حالت زنجیره می‌گوید کدام فعالیت‌ها در جریان‌اند و ماتریس Q نرخ گذر از حالتی به حالت دیگر را دارد.
زنجیره فرض می‌کند cv همهٔ کارها ۱ است و صف‌های ایستگاه‌ها بر هم اثر ندارند. جایی که کار منظم‌تر از این است یا ایستگاه‌های پرکار موازی کار می‌کنند، میانگین زمان را بیشتر برآورد می‌کند. جایی که کار نامنظم‌تر است، آن را کمتر برآورد می‌کند.</translation>
    </message>
    <message>
      <source>The rule decides which waiting work a free server takes next. It can pick the work that came first, the oldest project, the earliest deadline, the least slack, or the shortest work. Slack is the time left until the deadline, less the work still ahead.
Work of a higher priority always goes first, whatever the rule.</source>
      <translation>قاعده تعیین می‌کند خدمت‌دهندهٔ آزاد کدام کار منتظر را بردارد. می‌تواند کاری را که زودتر رسیده، قدیمی‌ترین پروژه، زودترین مهلت، کمترین شناوری یا کوتاه‌ترین کار را برگزیند. شناوری زمان مانده تا مهلت است، منهای کاری که هنوز مانده.
کاری که اولویت بالاتری دارد، با هر قاعده‌ای، همیشه جلوتر است.</translation>
    </message>
    <message>
      <source>The same network as a table, with one activity to a row. Type in a cell to change it, and click a column's title to sort by it. Cells can be copied to a spreadsheet, and pasted from one.</source>
      <translation>همان شبکه به شکل جدول، با یک فعالیت در هر ردیف. برای تغییر هر خانه در آن تایپ کنید و برای مرتب‌سازی، عنوان ستون را کلیک کنید. خانه‌ها را می‌توان در صفحه‌گسترده کپی کرد یا از آن چسباند.</translation>
    </message>
    <message>
      <source>The score by which allocations are compared. For each goal, take the amount by which it is missed, and divide it by that goal's share of all the weights. The largest result is z. The optimiser makes z as small as it can. At 0 or below, every goal is met.
The binding goal is the one that is missed by most, for its weight. Ease that goal, and the others may improve.</source>
      <translation>امتیازی که تخصیص‌ها با آن مقایسه می‌شوند. برای هر آرمان، مقدار فاصله از آن را بر سهم آن آرمان از همهٔ وزن‌ها تقسیم کنید. بزرگ‌ترین نتیجه z است. بهینه‌ساز z را تا جای ممکن کم می‌کند. اگر ۰ یا کمتر باشد، همهٔ آرمان‌ها برآورده شده‌اند.
آرمان تعیین‌کننده آن است که، به نسبت وزنش، بیشترین فاصله را دارد. با آسان‌تر کردن آن آرمان، بقیه ممکن است بهتر شوند.</translation>
    </message>
    <message>
      <source>The second model, which the toolbar offers beside the Markov chain. It simulates the queues themselves, without the chain's assumptions. Choose it where work times are not exponential, or where busy stations work in parallel.
Every figure and the proposal then come from the simulation. ± gives a 95% interval, which narrows as the simulation goes on.</source>
      <translation>مدل دوم، که نوار ابزار آن را کنار زنجیرهٔ مارکوف عرضه می‌کند. خود صف‌ها را بدون فرض‌های زنجیره شبیه‌سازی می‌کند. وقتی زمان‌های کار نمایی نیستند یا ایستگاه‌های پرکار موازی کار می‌کنند، آن را برگزینید.
آنگاه همهٔ ارقام و پیشنهاد از شبیه‌سازی می‌آیند. ± بازهٔ ۹۵٪ را می‌دهد که با پیشرفت شبیه‌سازی باریک‌تر می‌شود.</translation>
    </message>
    <message>
      <source>The settings of the whole shop: how often projects arrive, their deadline, and the budget. The mode says whether an allocation buys more servers or quicker work.
Enter all times in the same unit. The units are labels, so changing one converts no figure.</source>
      <translation>تنظیمات کل کارگاه: نرخ رسیدن پروژه‌ها، مهلت آن‌ها و بودجه. شیوه می‌گوید تخصیص، خدمت‌دهندهٔ بیشتر می‌آورد یا کار سریع‌تر.
همهٔ زمان‌ها را با یک واحد وارد کنید. واحدها برچسب‌اند، پس تغییر آن‌ها هیچ رقمی را تبدیل نمی‌کند.</translation>
    </message>
    <message>
      <source>The share of projects that are done within each time after their arrival. The solid curve is the current allocation, the dashed one the proposal, and the dotted one the current allocation on the other model.
Point at the plot, or press the arrow keys, to read it. Drag the deadline to move it.</source>
      <translation>سهم پروژه‌هایی که تا هر زمان پس از ورودشان تمام شده‌اند. منحنی پیوسته تخصیص فعلی، خط‌چین پیشنهاد و نقطه‌چین تخصیص فعلی در مدل دیگر است.
برای خواندن نمودار، نشانگر را روی آن ببرید یا کلیدهای جهت را بزنید. برای جابه‌جایی مهلت، آن را بکشید.</translation>
    </message>
    <message>
      <source>The share of projects whose longest path runs through an activity. The longest path, counting both queues and work, decides when a project ends. Since times vary, it is not the same path in every project. Speeding up an activity with a low criticality gains little.</source>
      <translation>سهم پروژه‌هایی که طولانی‌ترین مسیرشان از یک فعالیت می‌گذرد. طولانی‌ترین مسیر، با احتساب صف و کار، پایان پروژه را تعیین می‌کند. چون زمان‌ها تغییر می‌کنند، این مسیر در همهٔ پروژه‌ها یکی نیست. سریع‌تر کردن فعالیتی با شاخص بحرانی کم سود چندانی ندارد.</translation>
    </message>
    <message>
      <source>The share of the time that the servers are busy. It is the arrival rate times the mean time, divided by the number of servers.
Queues grow steeply as the load nears 100%. At 100% or more the station is overloaded, and its queue grows without end.</source>
      <translation>سهمی از زمان که خدمت‌دهنده‌ها مشغول‌اند (ضریب بهره‌وری). برابر است با نرخ ورود ضرب در میانگین زمان، تقسیم بر تعداد خدمت‌دهنده‌ها.
با نزدیک شدن بار به ۱۰۰٪، صف‌ها به‌تندی بلند می‌شوند. در ۱۰۰٪ یا بیشتر، ایستگاه اضافه‌بار دارد و صفش بی‌پایان رشد می‌کند.</translation>
    </message>
    <message>
      <source>The sojourn time at a station with several servers is made of two exponential phases. The exact model gives its true distribution. The two-phase model is the paper's approximation, and is poor at low load.</source>
      <translation>زمان توقف در ایستگاهی با چند خدمت‌دهنده از دو فاز نمایی ساخته می‌شود. مدل دقیق توزیع واقعی آن را می‌دهد. مدل دوفازی تقریب مقاله است و در بار کم ضعیف است.</translation>
    </message>
    <message>
      <source>The states of the Markov chain, and the rates between them. In (1,4*,6), activities 1 and 6 are active and 4 is dormant. Selecting a state marks its activities in the network.</source>
      <translation>حالت‌های زنجیرهٔ مارکوف و نرخ‌های میان آن‌ها. در &#x2066;(1,4*,6)&#x2069; فعالیت‌های 1 و 6 فعال‌اند و 4 خفته است. با انتخاب هر حالت، فعالیت‌هایش در شبکه نشان‌دار می‌شوند.</translation>
    </message>
    <message>
      <source>Three-point estimate</source>
      <translation>برآورد سه‌نقطه‌ای</translation>
    </message>
    <message>
      <source>Tick the objectives to pursue, and give each a goal and a weight. The proposal is the allocation that comes closest to all of them. △ marks the current value, and ▲ the proposal's.
The arrow beside Suggest goals asks for the cheapest plan that is on time, or the quickest plan for a cost.
Nothing changes until you apply the proposal, and that can be undone.</source>
      <translation>هدف‌هایی را که دنبال می‌کنید علامت بزنید و به هر یک آرمان و وزن بدهید. پیشنهاد تخصیصی است که به همهٔ آن‌ها نزدیک‌تر است. △ مقدار فعلی و ▲ مقدار پیشنهاد را نشان می‌دهد.
پیکان کنار «پیشنهاد آرمان‌ها» ارزان‌ترین برنامهٔ به‌موقع یا سریع‌ترین برنامه با هزینهٔ معین را می‌جوید.
تا پیشنهاد را اعمال نکنید چیزی تغییر نمی‌کند، و اعمال آن هم برگشت‌پذیر است.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>امروز</translation>
    </message>
    <message>
      <source>Trade-offs</source>
      <translation>موازنه</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>واریانس</translation>
    </message>
    <message>
      <source>Variation cv</source>
      <translation>ضریب تغییرات cv</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>وقفه</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>چه می‌شود اگر</translation>
    </message>
    <message>
      <source>What is wrong with the project. While there is an error, no figures can be computed. A warning does not stop them.
Click a row to go to the entry that it concerns. Where a row has a button, the button mends the problem. A project with errors can still be saved.</source>
      <translation>آنچه در پروژه نادرست است. تا وقتی خطایی هست، هیچ رقمی محاسبه نمی‌شود. هشدار جلوی محاسبه را نمی‌گیرد.
ردیفی را کلیک کنید تا به مقدار مربوط به آن بروید. اگر ردیفی دکمه دارد، آن دکمه مشکل را برطرف می‌کند. پروژهٔ خطادار را هم می‌توان ذخیره کرد.</translation>
    </message>
    <message>
      <source>What it costs to move resources away from the baseline. Each unit that an activity or a team gains or loses counts as much as its Change cost entry, which is 1 unless you alter it. A new activity starts from 0 units. Deleting an activity costs nothing.</source>
      <translation>هزینهٔ جابه‌جا کردن منابع نسبت به خط مبنا. هر واحدی که یک فعالیت یا تیم می‌گیرد یا از دست می‌دهد به اندازهٔ مقدار «هزینهٔ تغییر» آن حساب می‌شود، که اگر عوضش نکنید ۱ است. فعالیت تازه از ۰ واحد شروع می‌کند. حذف یک فعالیت هزینه‌ای ندارد.</translation>
    </message>
    <message>
      <source>What one objective costs in terms of another, such as how much time each extra sum of money saves. Each point is an allocation that no other beats on both objectives. Click a point to set goals that lead to it.</source>
      <translation>بهای یک هدف بر حسب هدف دیگر، مثلاً اینکه هر مبلغ اضافه چقدر زمان را کم می‌کند. هر نقطه تخصیصی است که هیچ تخصیص دیگری در هر دو هدف از آن بهتر نیست. نقطه‌ای را کلیک کنید تا آرمان‌هایی تنظیم شود که به آن می‌رسند.</translation>
    </message>
    <message>
      <source>What to move after the network has changed. Pin a baseline first, and then make the change.
Four plans are compared. Baseline is the shop before the change. As it is leaves the allocation alone. Reactive is the proposal, which weighs each move against its change cost. Afresh is the best plan if moves cost nothing.
Accept plan adopts the reactive plan, and makes it the new baseline.</source>
      <translation>پس از تغییر شبکه چه چیزی باید جابه‌جا شود. نخست خط مبنا را ثبت کنید و سپس تغییر را انجام دهید.
چهار برنامه مقایسه می‌شوند. خط مبنا کارگاه پیش از تغییر است. برنامهٔ دوم تخصیص را همان‌طور که هست نگه می‌دارد. برنامهٔ واکنشی همان پیشنهاد است که هر جابه‌جایی را با هزینهٔ تغییرش می‌سنجد. برنامه‌ریزی از نو بهترین برنامه است اگر جابه‌جایی هزینه‌ای نداشت.
با پذیرفتن برنامه، برنامهٔ واکنشی اعمال می‌شود و خط مبنای تازه می‌شود.</translation>
    </message>
    <message>
      <source>When the projects that are now in the shop will be done. The one least likely to be on time comes first. Each bar runs from today to the P50, P80 and P95 finish, and the upright line is the deadline.
Select a project to see its progress on the network. Each click on an activity there moves it on: to in hand, to done, and back to not begun. Moving today's date forward makes the projects older, but finishes nothing.
The page One more gives the date that you can promise for a new order. The page Coming weeks shows how the queues will build up or clear.</source>
      <translation>پروژه‌هایی که اکنون در کارگاه‌اند کی تمام می‌شوند. پروژه‌ای که کمترین احتمال به‌موقع بودن را دارد اول می‌آید. هر میله از امروز تا پایان P50، P80 و P95 می‌رود، و خط عمودی مهلت است.
پروژه‌ای را برگزینید تا پیشرفتش را روی شبکه ببینید. هر کلیک روی یک فعالیت آن را یک گام جلو می‌برد: در دست انجام، انجام‌شده، و دوباره آغازنشده. جلو بردن تاریخ امروز سن پروژه‌ها را بیشتر می‌کند، اما چیزی را تمام نمی‌کند.
صفحهٔ «یکی دیگر» تاریخی را می‌دهد که می‌توانید برای سفارش تازه قول بدهید. صفحهٔ «هفته‌های پیش رو» نشان می‌دهد صف‌ها چگونه بلند یا خالی خواهند شد.</translation>
    </message>
    <message>
      <source>Where a project's time goes, according to the simulation. The bar splits the mean completion time into work, queueing, waits, rework and time outside the cap.
The table has the load, waiting time, queue and criticality of each team and activity. A high load with a long wait marks a bottleneck. The plot compares the two station models for the selected activity.</source>
      <translation>زمان پروژه کجا می‌رود، بر پایهٔ شبیه‌سازی. نوار، میانگین زمان تکمیل را به کار، صف، وقفه‌ها، دوباره‌کاری و زمان بیرون از سقف بخش می‌کند.
جدول بار، زمان انتظار، صف و شاخص بحرانی هر تیم و فعالیت را دارد. بار زیاد همراه با انتظار طولانی نشانهٔ گلوگاه است. نمودار دو مدل ایستگاه را برای فعالیت انتخاب‌شده مقایسه می‌کند.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TradeoffsView</name>
    <message>
      <source>Click a point to set the goals that lead to it.</source>
      <translation>روی نقطه‌ای کلیک کنید تا آرمان‌های منتهی به آن تنظیم شود.</translation>
    </message>
    <message>
      <source>Finding trade-offs</source>
      <translation>یافتن موازنه‌ها</translation>
    </message>
    <message>
      <source>Horizontal axis</source>
      <translation>محور افقی</translation>
    </message>
    <message>
      <source>Non-dominated allocations</source>
      <translation>تخصیص‌های نامغلوب</translation>
    </message>
    <message>
      <source>Set goals from a trade-off</source>
      <translation>تنظیم آرمان‌ها از موازنه</translation>
    </message>
    <message>
      <source>Vertical axis</source>
      <translation>محور عمودی</translation>
    </message>
    <message>
      <source>against</source>
      <translation>در برابر</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::UnderWayForm</name>
    <message>
      <source>Age</source>
      <translation>سن</translation>
    </message>
    <message>
      <source>Any kind</source>
      <translation>هر نوع</translation>
    </message>
    <message>
      <source>Rename a project</source>
      <translation>تغییر نام پروژه</translation>
    </message>
    <message>
      <source>Set a project's age</source>
      <translation>تعیین سن پروژه</translation>
    </message>
    <message>
      <source>Set a project's kind</source>
      <translation>تعیین نوع پروژه</translation>
    </message>
    <message>
      <source>Set the time spent</source>
      <translation>تعیین زمان صرف‌شده</translation>
    </message>
    <message>
      <source>The activity whose stage is shown</source>
      <translation>فعالیتی که وضعش نشان داده می‌شود</translation>
    </message>
    <message>
      <source>The project's kind</source>
      <translation>نوع پروژه</translation>
    </message>
    <message>
      <source>The project's name</source>
      <translation>نام پروژه</translation>
    </message>
    <message>
      <source>The project's stage at that activity</source>
      <translation>وضع پروژه در آن فعالیت</translation>
    </message>
    <message>
      <source>The time since the project arrived</source>
      <translation>زمان از ورود پروژه</translation>
    </message>
    <message>
      <source>The time spent on it so far</source>
      <translation>زمانی که تاکنون صرف آن شده است</translation>
    </message>
    <message>
      <source>done</source>
      <translation>انجام‌شده</translation>
    </message>
    <message>
      <source>in hand for</source>
      <translation>در دست از</translation>
    </message>
    <message>
      <source>skipped</source>
      <translation>انجام نمی‌شود</translation>
    </message>
    <message>
      <source>to do</source>
      <translation>مانده</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::UnderWayPage</name>
    <message>
      <source>Add</source>
      <translation>افزودن</translation>
    </message>
    <message>
      <source>Add a project that has just arrived</source>
      <translation>افزودن پروژه‌ای که تازه رسیده است</translation>
    </message>
    <message>
      <source>Add a project under way</source>
      <translation>افزودن پروژهٔ در جریان</translation>
    </message>
    <message>
      <source>No project is under way. Add one, or read them from records.</source>
      <translation>هیچ پروژه‌ای در جریان نیست. یکی بیفزایید، یا آن‌ها را از سوابق بخوانید.</translation>
    </message>
    <message>
      <source>Project %1</source>
      <translation>پروژهٔ %1</translation>
    </message>
    <message>
      <source>Read records…</source>
      <translation>خواندن سوابق…</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>حذف</translation>
    </message>
    <message>
      <source>Remove a project under way</source>
      <translation>حذف پروژهٔ در جریان</translation>
    </message>
    <message>
      <source>Replace the projects under way by those in a table of records</source>
      <translation>جایگزینی پروژه‌های در جریان با پروژه‌های یک جدول سوابق</translation>
    </message>
    <message>
      <source>The projects under way</source>
      <translation>پروژه‌های در جریان</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WeeksPage</name>
    <message>
      <source>Current</source>
      <translation>فعلی</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>The coming weeks</source>
      <translation>هفته‌های پیش رو</translation>
    </message>
    <message>
      <source>What to count</source>
      <translation>چه شمرده شود</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WeeksReport</name>
    <message>
      <source>%1: %2 on average, mostly %3 to %4</source>
      <translation>%1: به‌طور میانگین %2، بیشتر از %3 تا %4</translation>
    </message>
    <message>
      <source>Outside the cap</source>
      <translation>بیرون از سقف</translation>
    </message>
    <message>
      <source>Projects in process</source>
      <translation>پروژه‌های در دست</translation>
    </message>
    <message>
      <source>Queue at %1</source>
      <translation>صف %1</translation>
    </message>
    <message>
      <source>Simulated from today. A band holds 80% of the runs, and a dotted line is the long-run mean.</source>
      <translation>شبیه‌سازی از امروز. هر نوار ۸۰٪ اجراها را در بر دارد، و خط نقطه‌چین میانگین بلندمدت است.</translation>
    </message>
    <message>
      <source>Time from today</source>
      <translation>زمان از امروز</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WhatIfView</name>
    <message>
      <source>Arrival rate</source>
      <translation>نرخ ورود</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>بودجه</translation>
    </message>
    <message>
      <source>Cap</source>
      <translation>سقف</translation>
    </message>
    <message>
      <source>How many projects can we take and still be on time?</source>
      <translation>چند پروژه می‌توانیم بپذیریم و همچنان به‌موقع بمانیم؟</translation>
    </message>
    <message>
      <source>How much resource does it take to be on time?</source>
      <translation>برای به‌موقع بودن چقدر منبع لازم است؟</translation>
    </message>
    <message>
      <source>One unit</source>
      <translation>یک واحد</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>قاعده</translation>
    </message>
    <message>
      <source>What does one unit of resource more, or less, do at each station?</source>
      <translation>یک واحد منبع بیشتر یا کمتر در هر ایستگاه چه اثری دارد؟</translation>
    </message>
    <message>
      <source>What if only so many projects were in process at once?</source>
      <translation>اگر تنها همین شمار پروژه هم‌زمان در جریان باشد چه می‌شود؟</translation>
    </message>
    <message>
      <source>What if the waiting work were taken in another order?</source>
      <translation>اگر کارهای منتظر به ترتیب دیگری برداشته شوند چه می‌شود؟</translation>
    </message>
    <message>
      <source>What to vary</source>
      <translation>آنچه تغییر می‌کند</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::WindowFiller</name>
    <message>
      <source>Bring the other views back (%1)</source>
      <translation>بازگرداندن نماهای دیگر (%1)</translation>
    </message>
    <message>
      <source>Let this view fill the window (%1)</source>
      <translation>این نما همهٔ پنجره را بگیرد (%1)</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Workspace</name>
    <message>
      <source>&amp;Fill Window with Results</source>
      <translation>نتای&amp;ج در همهٔ پنجره</translation>
    </message>
    <message>
      <source>Editors</source>
      <translation>ویرایشگرها</translation>
    </message>
    <message>
      <source>Fill Window with &amp;Editor</source>
      <translation>&amp;ویرایشگر در همهٔ پنجره</translation>
    </message>
    <message>
      <source>Go &amp;To</source>
      <translation>&amp;رفتن به</translation>
    </message>
    <message>
      <source>Pa&amp;nels</source>
      <translation>&amp;پنل‌ها</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>نتیجه‌ها</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::Zoom</name>
    <message>
      <source>Show all</source>
      <translation>نمایش همه</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>بزرگ‌نمایی</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>کوچک‌نمایی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Actions</name>
    <message>
      <source>&amp;Add Activity</source>
      <translation>&amp;افزودن فعالیت</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;کپی</translation>
    </message>
    <message>
      <source>&amp;Critical Paths</source>
      <translation>&amp;مسیرهای بحرانی</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;حذف</translation>
    </message>
    <message>
      <source>&amp;Find Activity…</source>
      <translation>&amp;یافتن فعالیت…</translation>
    </message>
    <message>
      <source>&amp;Hide All but Critical Paths</source>
      <translation>&amp;فقط مسیرهای بحرانی</translation>
    </message>
    <message>
      <source>&amp;Insert Activity into Link</source>
      <translation>&amp;درج فعالیت در رابطه</translation>
    </message>
    <message>
      <source>&amp;Link To…</source>
      <translation>&amp;وصل کردن به…</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>&amp;چسباندن</translation>
    </message>
    <message>
      <source>A&amp;rrange</source>
      <translation>چیدما&amp;ن خودکار</translation>
    </message>
    <message>
      <source>Actual Si&amp;ze</source>
      <translation>اندازهٔ وا&amp;قعی</translation>
    </message>
    <message>
      <source>Add &amp;Predecessor</source>
      <translation>افزودن پی&amp;ش‌نیاز</translation>
    </message>
    <message>
      <source>Add &amp;Successor</source>
      <translation>افزودن &amp;پس‌نیاز</translation>
    </message>
    <message>
      <source>Add Parallel &amp;Branch</source>
      <translation>افزودن شاخهٔ &amp;موازی</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>&amp;برش</translation>
    </message>
    <message>
      <source>Delete and Brid&amp;ge the Gap</source>
      <translation>حذف با ح&amp;فظ ترتیب</translation>
    </message>
    <message>
      <source>Deletes the activities, and links their predecessors to their successors</source>
      <translation>فعالیت‌ها را حذف می‌کند و پیش‌نیازهایشان را به پس‌نیازهایشان وصل می‌کند</translation>
    </message>
    <message>
      <source>Duplicat&amp;e</source>
      <translation>تک&amp;ثیر</translation>
    </message>
    <message>
      <source>Fit &amp;Selection</source>
      <translation>گنجاندن انت&amp;خاب</translation>
    </message>
    <message>
      <source>Fit to &amp;Window</source>
      <translation>&amp;گنجاندن در پنجره</translation>
    </message>
    <message>
      <source>Lays the network out from left to right</source>
      <translation>شبکه را از چپ به راست می‌چیند</translation>
    </message>
    <message>
      <source>Lights the paths that most often decide when a project ends</source>
      <translation>مسیرهایی را برجسته می‌کند که بیش از همه پایان پروژه را تعیین می‌کنند</translation>
    </message>
    <message>
      <source>Rena&amp;me</source>
      <translation>&amp;تغییر نام</translation>
    </message>
    <message>
      <source>Se&amp;lect All</source>
      <translation>انتخاب &amp;همه</translation>
    </message>
    <message>
      <source>Select &amp;Next Link</source>
      <translation>انتخاب رابطهٔ ب&amp;عدی</translation>
    </message>
    <message>
      <source>Snap to &amp;Grid</source>
      <translation>چ&amp;سبیدن به خطوط راهنما</translation>
    </message>
    <message>
      <source>Zoom &amp;In</source>
      <translation>&amp;بزرگ‌نمایی</translation>
    </message>
    <message>
      <source>Zoom &amp;Out</source>
      <translation>&amp;کوچک‌نمایی</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::CriticalPathBar</name>
    <message>
      <source>%1, simulated. The share under an activity says how often it is critical.</source>
      <translation>%1، شبیه‌سازی‌شده. سهم زیر هر فعالیت می‌گوید چقدر بحرانی است.</translation>
    </message>
    <message>
      <source>An activity is critical in a project when it lies on the longest path, so that any delay to it delays the project. The number under an activity says how often that is. Those that reach the share chosen here are lit, with the activities that join them into whole paths.</source>
      <translation>یک فعالیت در یک پروژه وقتی بحرانی است که روی طولانی‌ترین مسیر باشد، چنان‌که هر تأخیر در آن پروژه را عقب بیندازد. عدد زیر هر فعالیت می‌گوید این وضع چقدر پیش می‌آید. فعالیت‌هایی که به سهم برگزیده در اینجا می‌رسند برجسته می‌شوند، همراه با فعالیت‌هایی که آن‌ها را به مسیرهای کامل می‌پیوندند.</translation>
    </message>
    <message>
      <source>Critical in %1 of projects or more</source>
      <translation>بحرانی در دست‌کم %1 پروژه‌ها</translation>
    </message>
    <message>
      <source>Hide the rest</source>
      <translation>پنهان‌کردن بقیه</translation>
    </message>
    <message>
      <source>How often an activity must be critical to be lit</source>
      <translation>فعالیت چند وقت یک‌بار باید بحرانی باشد تا برجسته شود</translation>
    </message>
    <message>
      <source>Simulated · lit: %1 of %2</source>
      <translation>شبیه‌سازی‌شده · برجسته: %1 از %2</translation>
    </message>
    <message>
      <source>The simulation is turned off, or was cancelled.</source>
      <translation>شبیه‌سازی خاموش است یا لغو شده است.</translation>
    </message>
    <message>
      <source>Waiting for the simulation…</source>
      <translation>در انتظار شبیه‌سازی…</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Editor</name>
    <message>
      <source>Add activity</source>
      <translation>افزودن فعالیت</translation>
    </message>
    <message>
      <source>Add rework</source>
      <translation>افزودن دوباره‌کاری</translation>
    </message>
    <message>
      <source>Arrange</source>
      <translation>چیدمان خودکار</translation>
    </message>
    <message>
      <source>Arranging the network</source>
      <translation>چیدن شبکه</translation>
    </message>
    <message>
      <source>Delete activities</source>
      <translation>حذف فعالیت‌ها</translation>
    </message>
    <message>
      <source>Delete activity</source>
      <translation>حذف فعالیت</translation>
    </message>
    <message>
      <source>Delete link</source>
      <translation>حذف رابطه</translation>
    </message>
    <message>
      <source>Delete links</source>
      <translation>حذف رابطه‌ها</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>تکثیر</translation>
    </message>
    <message>
      <source>Insert activity</source>
      <translation>درج فعالیت</translation>
    </message>
    <message>
      <source>Link activities</source>
      <translation>وصل کردن فعالیت‌ها</translation>
    </message>
    <message>
      <source>Move activities</source>
      <translation>جابه‌جایی فعالیت‌ها</translation>
    </message>
    <message>
      <source>Move activity</source>
      <translation>جابه‌جایی فعالیت</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>چسباندن</translation>
    </message>
    <message>
      <source>Re-attach link</source>
      <translation>اتصال دوبارهٔ رابطه</translation>
    </message>
    <message>
      <source>Rename activity</source>
      <translation>تغییر نام فعالیت</translation>
    </message>
    <message>
      <source>Restore activity</source>
      <translation>بازیابی فعالیت</translation>
    </message>
    <message>
      <source>The clipboard holds no activities. Copy some on a canvas first.</source>
      <translation>در کلیپ‌بورد فعالیتی نیست. نخست چند فعالیت را از یک شبکه کپی کنید.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::LinkDrag</name>
    <message>
      <source>A link would close a cycle here. Release to make it rework.</source>
      <translation>رابطه در اینجا دور می‌سازد. رها کنید تا دوباره‌کاری شود.</translation>
    </message>
    <message>
      <source>Release here to delete the link, or press Esc to keep it.</source>
      <translation>اینجا رها کنید تا رابطه حذف شود، یا Esc بزنید تا بماند.</translation>
    </message>
    <message>
      <source>Release on an activity to link it, or here to add a predecessor.</source>
      <translation>روی فعالیتی رها کنید تا وصل شود، یا اینجا تا پیش‌نیاز افزوده شود.</translation>
    </message>
    <message>
      <source>Release on an activity to link it, or here to add a successor.</source>
      <translation>روی فعالیتی رها کنید تا وصل شود، یا اینجا تا پس‌نیاز افزوده شود.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Minimap</name>
    <message>
      <source>Map of the whole network</source>
      <translation>نقشهٔ کل شبکه</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::MoveDrag</name>
    <message>
      <source>Hold Shift to insert it between “%1” and “%2”.</source>
      <translation>Shift را نگه دارید تا میان «%1» و «%2» درج شود.</translation>
    </message>
    <message>
      <source>Release to insert it between “%1” and “%2”.</source>
      <translation>رها کنید تا میان «%1» و «%2» درج شود.</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::NameBox</name>
    <message>
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <source>Name of the activity</source>
      <translation>نام فعالیت</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::NodeText</name>
    <message>
      <source>%1 (id %2)</source>
      <translation>%1 (شناسهٔ %2)</translation>
    </message>
    <message>
      <source>%1%</source>
      <translation>%1٪</translation>
    </message>
    <message>
      <source>%1% rework</source>
      <translation>%1٪ دوباره‌کاری</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>A milestone: it takes no time and no resource.</source>
      <translation>نقطهٔ عطف: نه زمان می‌برد و نه منبع.</translation>
    </message>
    <message>
      <source>A wait: it takes time and needs nobody.</source>
      <translation>وقفه: زمان می‌برد و به کسی نیاز ندارد.</translation>
    </message>
    <message>
      <source>Activity %1</source>
      <translation>فعالیت %1</translation>
    </message>
    <message>
      <source>Added since the baseline was pinned.</source>
      <translation>پس از ثبت خط مبنا افزوده شده است.</translation>
    </message>
    <message>
      <source>Critical in %1 of projects, simulated.</source>
      <translation>بحرانی در %1 پروژه‌ها، شبیه‌سازی‌شده.</translation>
    </message>
    <message>
      <source>Deleted since the baseline was pinned.</source>
      <translation>پس از ثبت خط مبنا حذف شده است.</translation>
    </message>
    <message>
      <source>For the selected project: %1</source>
      <translation>برای پروژهٔ برگزیده: %1</translation>
    </message>
    <message>
      <source>In the selected state: %1</source>
      <translation>در حالت انتخاب‌شده: %1</translation>
    </message>
    <message>
      <source>Its work, cost or team changed since the baseline was pinned.</source>
      <translation>کار، هزینه یا تیم آن پس از ثبت خط مبنا تغییر کرده است.</translation>
    </message>
    <message>
      <source>Load, ρ = λ/(mμ): %1</source>
      <translation>بار، &#x2066;ρ = λ/(mμ)&#x2069;: %1</translation>
    </message>
    <message>
      <source>Needed by %1% of projects.</source>
      <translation>در %1٪ از پروژه‌ها لازم است.</translation>
    </message>
    <message>
      <source>Proposed before the last edit: %1</source>
      <translation>پیشنهاد پیش از آخرین ویرایش: %1</translation>
    </message>
    <message>
      <source>Proposed: %1</source>
      <translation>پیشنهادی: %1</translation>
    </message>
    <message>
      <source>Team: %1</source>
      <translation>تیم: %1</translation>
    </message>
    <message>
      <source>active</source>
      <translation>فعال</translation>
    </message>
    <message>
      <source>active, phase 2</source>
      <translation>فعال، فاز ۲</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>تغییریافته</translation>
    </message>
    <message>
      <source>deleted</source>
      <translation>حذف‌شده</translation>
    </message>
    <message>
      <source>done</source>
      <translation>انجام‌شده</translation>
    </message>
    <message>
      <source>dormant*</source>
      <translation>خفته*</translation>
    </message>
    <message>
      <source>idle, finished</source>
      <translation>بیکار، تمام‌شده</translation>
    </message>
    <message>
      <source>idle, not started</source>
      <translation>بیکار، آغازنشده</translation>
    </message>
    <message>
      <source>in hand</source>
      <translation>در دست انجام</translation>
    </message>
    <message>
      <source>new</source>
      <translation>جدید</translation>
    </message>
    <message>
      <source>skipped</source>
      <translation>انجام نمی‌شود</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>واحد:</translation>
    </message>
    <message>
      <source>units</source>
      <translation>واحد:</translation>
    </message>
    <message>
      <source>wait %1</source>
      <translation>وقفه %1</translation>
    </message>
    <message>
      <source>waiting</source>
      <translation>در انتظار</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Picker</name>
    <message>
      <source>%1 (%2)</source>
      <translation>&#x200f;%1 (%2)</translation>
    </message>
    <message>
      <source>Matching activities</source>
      <translation>فعالیت‌های مطابق</translation>
    </message>
    <message>
      <source>No activity matches</source>
      <translation>فعالیتی مطابق نیست</translation>
    </message>
    <message>
      <source>Type more to see the rest</source>
      <translation>برای دیدن بقیه بیشتر تایپ کنید</translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::canvas::Presenter</name>
    <message>
      <source>Arranging the network</source>
      <translation>چیدن شبکه</translation>
    </message>
  </context>
</TS>
