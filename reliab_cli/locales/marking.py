"""Marking answers, and the answer key."""

from reliab_cli.locales.phrase import Phrase

NO_ANSWERS = Phrase(
    "нет ответов для проверки. Перечислите их в команде (task3.mttf=2596) или в файле под ключом answers.",
    "there are no answers to check. List them in the command (task3.mttf=2596), or in the file under answers.",
)
NO_ANSWER_COLUMNS = Phrase(
    "в списке нет ответов. Впишите их в столбцы с заголовками вида task3.mttf.",
    "the roster has no answers. Put them in columns with headers such as task3.mttf.",
)
NOT_AN_ANSWER = Phrase(
    "«{typed}» — не ответ. Ответ пишут без пробелов вокруг «=»: task3.mttf=2596; значение с пробелом берут в кавычки.",
    "'{typed}' is not an answer. Write one with no spaces around '=': task3.mttf=2596; quote a value that has a space.",
)
UNKNOWN_ANSWER = Phrase("у задачи нет ответа «{name}».", "there is no answer '{name}'.")
NAME_THE_PART = Phrase(
    "«{name}» объединяет несколько чисел ({count}). Укажите, какое из них дано, например {example}.",
    "'{name}' holds {count} numbers. Say which one is meant, as in {example}.",
)
NO_SUCH_PART = Phrase(
    "у задачи нет ответа «{name}»: есть от {first} до {last}.",
    "there is no answer '{name}': they run from {first} to {last}.",
)
ANSWERED_TWICE = Phrase("ответ дан дважды. Оставьте один.", "this answer is given twice. Keep one.")
ONE_NUMBER = Phrase("этот ответ — одно число, а не список.", "this answer is one number, not a list.")

GRADES = {
    "right": Phrase("верно", "right"),
    "close": Phrase("близко", "close"),
    "wrong": Phrase("неверно", "wrong"),
}
WITHIN = Phrase(" (в пределах 0,5 %)", " (within 0.5%)")
TRUE_VALUE = Phrase("Верное значение: {value}.", "The true value is {value}.")
NO_TRUE_VALUE = Phrase("При этих данных величина не определена.", "With these inputs the value is undefined.")
LIKELY_SLIP = Phrase("Вероятная ошибка: {slip}.", "Likely slip: {slip}.")
AGAINST_STAND_IN = Phrase(
    "Ответы со знаком * сверены с решением по условным данным.", "Answers marked * are checked against a stand-in."
)
TALLY = Phrase("Верно: {right}, близко: {close}, неверно: {wrong}.", "Right: {right}, close: {close}, wrong: {wrong}.")
NOTHING_HANDED_IN = Phrase("Ответов нет.", "No answers.")
UNREADABLE = Phrase("Не проверено: ошибка в данных.", "Not checked: the row has an error.")
PARTLY_UNREADABLE = Phrase("Остальное не проверено: ошибка в данных.", "The rest is not checked: the row has an error.")

TOO_ROUND = Phrase("число округлено слишком грубо", "the number is rounded too coarsely")
THOUSANDS = Phrase(
    "запятая в числе считается десятичной; тысячи пишут без неё",
    "a comma is read as a decimal mark; write thousands without it",
)
TOO_FEW_DIGITS = Phrase(
    "число округлено так сильно, что значащих цифр не осталось", "the number is rounded so far that no digit is left"
)
COMPLEMENT = Phrase(
    "дана вероятность противоположного события: $Q$ вместо $P$ или наоборот",
    "this is the probability of the opposite event: $Q$ for $P$, or the reverse",
)
POWER_OF_TEN = Phrase("цифры верны, но ошибочен порядок числа", "the digits are right, but the power of ten is not")

KEY_TITLE = Phrase("Ответы", "Answer key")
KEY_STAND_IN = Phrase(
    "Ответ получен по условным данным; что именно условно, сказано в решении.",
    "The answer rests on a stand-in; the solution says which.",
)
KEPT_FILE = Phrase("{file} (оставлен прежний)", "{file} (the old one is kept)")
KEY_KEPT = Phrase(
    "Эти отчёты оставлены прежними, и ответы в них могут быть другими: {files}",
    "These reports were kept as they were, and may hold other answers: {files}",
)
STUDENT = Phrase("Студент", "Student")
STUDENT_ID = Phrase("Шифр", "ID")
VARIANT = Phrase("Вариант", "Variant")
FILE = Phrase("Файл", "File")
WHO = Phrase("Студент или файл", "Student or file")
KEY_COLUMNS = (STUDENT, STUDENT_ID, VARIANT, FILE, Phrase("По условным данным", "Resting on a stand-in"))
MARK_COLUMNS = (
    STUDENT,
    STUDENT_ID,
    Phrase("Ответ", "Answer"),
    Phrase("Дано", "Given"),
    Phrase("Оценка", "Verdict"),
    Phrase("Верное значение", "True value"),
    Phrase("Вероятная ошибка", "Likely slip"),
    Phrase("По условным данным", "Resting on a stand-in"),
)
