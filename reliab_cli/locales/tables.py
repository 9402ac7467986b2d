"""Reading CSV and Excel: failure tables and rosters."""

from reliab_cli.locales.phrase import Phrase

EMPTY_TABLE = Phrase(
    "таблица пуста. Проверьте, тот ли это файл.", "the table is empty. Check that it is the right file."
)
BAD_CSV = Phrase(
    "таблицу не удаётся разобрать. Проверьте, закрыты ли кавычки.",
    "the table cannot be read. Check that its quotes are closed.",
)
BAD_WORKBOOK = Phrase(
    "это не книга Excel, или она повреждена либо защищена паролем. Сохраните таблицу заново как XLSX или CSV.",
    "this is not an Excel workbook, or it is damaged or has a password. Save the table again as XLSX or CSV.",
)
TOO_MANY_CELLS = Phrase(
    "таблица превышает предел в {limit} ячеек. Скопируйте данные в начало нового листа.",
    "the table is over the limit of {limit} cells. Copy the data to the top of a new sheet.",
)

ONE_SHEET = Phrase(
    "В книге {file} прочитан только лист «{sheet}»; пропущены листы: {others}.",
    "Only the sheet '{sheet}' of {file} is read. Skipped: {others}.",
)
SCALED_HEADER = Phrase(
    "в заголовке «{header}» есть множитель, который понимают по-разному. Умножьте на него числа и уберите его.",
    "the header '{header}' has a multiplier, which is read in two ways. Multiply the numbers out, and remove it.",
)
NOT_TIME = Phrase(
    "судя по заголовку «{header}», это не время. Чтобы считать эти единицы часами, уберите их из заголовка.",
    "by its header '{header}', this is not time. To have these units treated as hours, take them out of the header.",
)
NOT_COUNTS = Phrase(
    "судя по заголовку «{header}», это не числа отказов. Нужны числа отказов в каждом интервале, с заголовком "
    "«Отказы»; наработки отдельных образцов обрабатывает вид failure-times.",
    "by its header '{header}', this is not a count of failures. Give the failures within each interval, headed "
    "'failures'; for the units' own times to failure, use the kind failure-times.",
)
NO_FAILURES = Phrase(
    "в таблице не найдены числа отказов. Нужны два столбца: интервал (0-100) и число отказов в нём.",
    "no counts of failures were found. Give two columns: the interval (0-100) and its failures.",
)
WHICH_COLUMN = Phrase(
    "неясно, в каком столбце числа отказов. Озаглавьте его «Отказы» или уберите лишние столбцы.",
    "it is unclear which column holds the failures. Head it 'failures', or remove the other columns.",
)
NOT_PER_INTERVAL = Phrase(
    "судя по заголовку, здесь нарастающий итог или число исправных объектов. "
    "Нужны числа отказов в каждом интервале, с заголовком «Отказы».",
    "by its header, this column is a running total or a count of survivors. "
    "Give the failures within each interval, headed 'failures'.",
)
RAGGED = Phrase(
    "у этого значения нет пары. Для каждого интервала нужны и время, и число отказов (0, если их не было).",
    "this value has no partner. Each interval needs both its time and its failures (0 if there were none).",
)
EMPTY_CELL = Phrase("ячейка пуста. Если отказов не было, впишите 0.", "the cell is empty. For no failures, write 0.")
DATE_CELL = Phrase(
    "в ячейке дата ({typed}): видимо, Excel принял значение за неё. Задайте текстовый формат и введите его заново.",
    "the cell holds a date ({typed}), which Excel probably made of your value. Format it as text and type it again.",
)
NOT_AN_INTERVAL = Phrase(
    "«{typed}» — не интервал. Интервал пишут так: 0-100.", "'{typed}' is not an interval. Write one as 0-100."
)
BACKWARD_INTERVAL = Phrase(
    "интервал от {start} до {end} кончается не позже, чем начинается. Исправьте границы.",
    "the interval from {start} to {end} does not end after it starts. Mend its bounds.",
)
GAP = Phrase(
    "интервал начинается в {start}, а предыдущий кончился в {end}. Интервалы должны идти встык.",
    "this interval starts at {start}, but the one before ends at {end}. Intervals must meet.",
)
WRONG_TOTAL = Phrase(
    "в итоге указано {typed}, а сумма отказов равна {total}. Проверьте числа отказов и итог.",
    "the total says {typed}, but the failures add up to {total}. Check both.",
)

TABLE_READ = Phrase(
    "Из файла {file} прочитано: интервалов — {count}, отказов — {failures}. {how}",
    "Read from {file}: {count} {count:interval|intervals}, with a total count of {failures}. {how}",
)
AS_INTERVALS = Phrase("Границы интервалов взяты из таблицы.", "The bounds of the intervals are those of the table.")
AS_LENGTHS = Phrase("Время в таблице принято за длины интервалов.", "Its times are taken as the intervals' lengths.")
CLOSED_UP = Phrase(
    "Интервалы вида 0–100, 101–200 считаются идущими встык: 0–100, 100–200.",
    "Intervals such as 0–100, 101–200 are taken to meet: 0–100, 100–200.",
)
AS_COUNTS = Phrase("Таблица содержит только числа отказов.", "The table holds the counts alone.")
AS_ENDS = Phrase("Время в таблице принято за концы интервалов.", "Its times are taken as the ends of the intervals.")
AS_STARTS = Phrase(
    "Время в таблице принято за начала интервалов.", "Its times are taken as the starts of the intervals."
)
AS_MIDDLES = Phrase(
    "Время в таблице принято за середины интервалов.", "Its times are taken as the middles of the intervals."
)

NO_ID_COLUMN = Phrase(
    "не найден столбец с шифрами. Озаглавьте столбцы «ФИО» и «Шифр».",
    "no column of student IDs was found. Head the columns 'name' and 'id'.",
)
WHICH_ID = Phrase(
    "шифром может быть и «{one}», и «{other}». Переименуйте или уберите лишний столбец.",
    "both '{one}' and '{other}' could be the student ID. Rename or remove one of these columns.",
)
ID_AGAINST_VARIANT = Phrase(
    "вариант {variant} не совпадает с последними цифрами шифра {id}. Исправьте его либо уберите один из столбцов.",
    "variant {variant} is not the last digits of the ID {id}. Mend it, or remove one of the two columns.",
)
NO_STUDENTS = Phrase("под заголовком нет ни одного студента.", "there are no students under the header.")
NO_ID = Phrase("шифр не указан. Впишите его.", "the student ID is missing. Fill it in.")
