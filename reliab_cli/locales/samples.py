"""Reading a sample of times to failure from a sheet."""

from reliab_cli.locales.phrase import Phrase

NO_TIMES_IN_FILE = Phrase(
    "в таблице не найдены наработки. Нужен столбец чисел: по одной наработке в строке.",
    "no times were found. Give a column of numbers, one time to a row.",
)
WHICH_COLUMN = Phrase(
    "неясно, в каком столбце наработки (заголовки: {headers}). Оставьте столбец наработок и, если нужно, столбец "
    "«Отказ» из единиц и нулей. Числа отказов по интервалам принимает вид life-test.",
    "it is unclear which column holds the times (the headers: {headers}). Keep the times and, if need be, a column "
    "'failed' of ones and zeros. For failures counted by interval, use the kind life-test.",
)
TWO_BARE_COLUMNS = Phrase(
    "неясно, что во втором столбце: тоже наработки, числа отказов или цифры после запятой. Поставьте заголовок "
    "«Наработка» над каждым столбцом наработок.",
    "the second column could be more times, counts of failures, or the digits after a decimal comma. Put the header "
    "'time' over each column of times.",
)
WHICH_STATUS = Phrase(
    "неясно, что означает «{typed}» в этом столбце. Озаглавьте его «Отказ» или «Снят».",
    "it is unclear what {typed} means in this column. Head it 'failed' or 'withdrawn'.",
)
NO_STATUS = Phrase(
    "у этого образца нет отметки, хотя отказы отмечены. Напишите «отказ» или «снят».",
    "this unit has no status, though failures are marked. Write 'failed' or 'withdrawn'.",
)
TWO_STATUSES = Phrase(
    "к одним наработкам относятся два столбца отметок. Оставьте один, справа от наработок.",
    "two columns give statuses for the same times. Keep one, to the right of the times.",
)
SUMMARY_AMONG_TIMES = Phrase(
    "«{typed}» — итог, а не наработка образца. Удалите его из таблицы.",
    "'{typed}' is a summary, not a unit's time. Delete it from the table.",
)
UNITS_APART = Phrase(
    "единицы измерения стоят отдельно от чисел. Укажите единицу в заголовке («Наработка, мин») или после числа.",
    "the units of time stand apart from the numbers. Name the unit in the header ('time, min') or after each number.",
)
UNKNOWN_STATUS = Phrase(
    "отметка «{typed}» непонятна. Напишите «отказ» или «снят».",
    "the status '{typed}' is not understood. Write 'failed' or 'withdrawn'.",
)
NOT_A_TIME = Phrase(
    "среди наработок стоит «{typed}». Впишите число или удалите строку.",
    "'{typed}' stands among the times. Write a number, or delete the row.",
)
OUTSIDE_THE_TABLE = Phrase(
    "число {typed} стоит вне столбца наработок. Оставьте в столбце только числа, а лишнее уберите.",
    "the number {typed} stands outside the column of times. Keep only numbers in the column, and remove the rest.",
)
FILE_READ = Phrase(
    "Из файла {file} прочитано наработок до отказа — {failures}, до снятия с испытания — {withdrawn}; столбцов "
    "с наработками — {columns}.",
    "Read from {file}: {failures} {failures:failure|failures} and {withdrawn} {withdrawn:withdrawal|withdrawals}, "
    "from {columns} {columns:column|columns} of times.",
)
