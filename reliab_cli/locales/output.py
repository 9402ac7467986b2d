"""Choosing a format, and writing files."""

from reliab_cli.locales.phrase import Phrase

EXISTS = Phrase(
    "такой файл уже есть, и содержимое у него другое. Выберите другое имя или добавьте --force, чтобы заменить его.",
    "the file exists, with other content. Choose another name, or add --force to replace it.",
)
IS_AN_INPUT = Phrase(
    "это файл с исходными данными, и записывать в него результат нельзя. Выберите другое имя.",
    "this is one of the input files, which are never overwritten. Choose another name.",
)
IS_A_FOLDER = Phrase(
    "это папка. Укажите имя файла, например work.docx.", "this is a folder. Give a file's name, such as work.docx."
)
FILE_IN_THE_WAY = Phrase(
    "на месте нужной папки находится файл. Выберите другой путь.",
    "a file stands where a folder is needed. Choose another path.",
)
DISK_FULL = Phrase(
    "на диске нет места, файл не записан и не изменён. Освободите место и повторите команду.",
    "the disk is full, so the file was not written or changed. Free some space and run again.",
)
LOCKED = Phrase(
    "файл открыт в другой программе или защищён от записи; он не изменён. Закройте его в Word или Excel "
    "и повторите команду.",
    "the file is open in another program, or is write-protected; it is unchanged. Close it in Word or Excel "
    "and run again.",
)
CANNOT_WRITE = Phrase(
    "файл не удалось записать ({reason}). Выберите другое имя или папку.",
    "the file could not be written ({reason}). Choose another name or folder.",
)

UNKNOWN_SUFFIX = Phrase(
    "по имени файла нельзя определить формат. Добавьте одно из расширений: {suffixes}.",
    "the name does not say which format is wanted. End it in one of {suffixes}.",
)
FORMATS_DISAGREE = Phrase(
    "расширение {suffix} не соответствует --format {format}. Уберите --format или измените имя.",
    "the suffix {suffix} does not go with --format {format}. Drop --format, or change the name.",
)
NEEDS_A_FILE = Phrase(
    "формат {format} записывается только в файл. Добавьте -o work.{format}",
    "{format} can only go to a file. Add -o work.{format}",
)
TEMPLATE_IS_FOR_WORD = Phrase(
    "шаблон применяется только к DOCX. Выберите этот формат или уберите шаблон.",
    "a template applies to DOCX alone. Choose that format, or drop the template.",
)
TOO_MANY_DIGITS = Phrase("число значащих цифр — от 1 до {limit}.", "choose from 1 to {limit} significant digits.")
