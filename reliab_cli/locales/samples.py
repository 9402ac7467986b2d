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
WHICH_STATUS = Phrase(
    "неясно, что означает 1 в этом столбце. Озаглавьте его «Отказ» или «Снят».",
    "it is unclear what 1 means in this column. Head it 'failed' or 'withdrawn'.",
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
