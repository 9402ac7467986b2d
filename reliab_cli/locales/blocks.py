"""The working of `blocks`."""

from reliab_cli.locales.phrase import Phrase

TIME_NEEDED = Phrase(
    "одни элементы заданы вероятностью, а другие — интенсивностью отказов. Укажите время t.",
    "some units are given by a probability and others by a rate. Give the time t.",
)

TITLE = Phrase("Надёжность системы по структурной схеме", "Reliability of a block diagram")
STATEMENT = Phrase(
    "{scheme} Элементы отказывают независимо и не восстанавливаются{law}.{repeats}",
    "{scheme} The units fail independently and are not repaired{law}.{repeats}",
)
SCHEME_IN_FIGURE = Phrase(
    "Структурная схема надёжности системы показана на рисунке {figure}.",
    "Figure {figure} shows the block diagram of a system.",
)
SCHEME_OF = Phrase(
    "Последовательно-параллельная система состоит из {count} {count:элемента|элементов|элементов}.",
    "A series–parallel system has {count} units.",
)
EXPONENTIAL = Phrase("; их наработка распределена по экспоненциальному закону", "; their lives are exponential")
REPEATED_NAMES = Phrase(
    " Одинаково обозначены разные элементы одного типа.", " Boxes with one label are separate units of one type."
)
DATA = Phrase("Данные элементов ({legend}): {givens}.", "The units have {givens} ({legend}).")
OVER = Phrase(" за время {t}", " over {t}")
FIND_BOTH = Phrase(
    "Требуется найти среднюю наработку системы до отказа и вероятность её безотказной работы{when}.",
    "Find the system's mean time to failure, and its reliability{when}.",
)
FIND_MTTF = Phrase("Требуется найти среднюю наработку системы до отказа.", "Find the system's mean time to failure.")
FIND_RELIABILITY = Phrase(
    "Требуется найти вероятность безотказной работы системы{when}.", "Find the system's reliability{when}."
)
SCHEME_CAPTION = Phrase("Структурная схема надёжности", "Block diagram")

RATES = Phrase("Интенсивности отказов элементов", "Failure rates of the units")
WHY_RATES = Phrase(
    "При экспоненциальном законе интенсивность отказов — это среднее число отказов за час работы:",
    "Under the exponential law, the failure rate is the mean number of failures per hour of work:",
)

FOLDING = Phrase("Свёртка схемы", "Folding the scheme")
RULES = Phrase(
    "Последовательное соединение работает, пока работают все его части: перемножаются вероятности безотказной "
    "работы. Параллельное отказывает, когда отказали все части: перемножаются вероятности отказов. Вероятность "
    "безотказной работы элемента обозначим $p$, а блока элементов — $P$.",
    "A series group works while all its parts work, so their reliabilities multiply. A parallel group fails when all "
    "its parts have failed, so their probabilities of failure multiply. We write $p$ for the reliability of a unit "
    "and $P$ for that of a block of units.",
)
TOO_LARGE = Phrase(
    "В схеме {count} {count:элемент|элемента|элементов}, поэтому она свёрнута по этим правилам без записи "
    "промежуточных шагов.",
    "With {count} units, the scheme is folded by these rules without writing out each step.",
)
IN_SERIES = Phrase("последовательно", "in series")
IN_PARALLEL = Phrase("параллельно", "in parallel")
LIKE_UNITS = Phrase(
    "Элементы типа {label} ({count} шт.) соединены {how}", "The {count} units of type {label} are {how}"
)
LIKE_BLOCKS = Phrase(
    "Одинаковые блоки {label} ({count} шт.) соединены {how}", "The {count} like blocks {label} are {how}"
)
UNITS = Phrase("Элементы {labels} соединены {how}", "Units {labels} are {how}")
BLOCKS = Phrase("Блоки {labels} соединены {how}", "Blocks {labels} are {how}")
MIXED = Phrase("Звенья {labels} соединены {how}", "Parts {labels} are {how}")
MAKES_BLOCK = Phrase("{joined}; заменим их блоком {block}:", "{joined}; they become block {block}:")
MAKES_SYSTEM = Phrase("{joined} и составляют всю систему:", "{joined}, and make up the whole system:")
ONE_UNIT = Phrase("Система состоит из одного элемента:", "The system is a single unit:")
SEE_STAGE = Phrase("Схема принимает вид, показанный на рисунке {figure}.", "This leaves the scheme of figure {figure}.")
STAGE_CAPTION = Phrase("Схема после {number}-го шага свёртки", "The scheme after folding step {number}")

EXPANSION = Phrase("Функция надёжности системы", "The reliability function")
WHY_EXPAND = Phrase(
    "Чтобы проинтегрировать $P_с(t)$, представим её суммой. Раскроем скобки и приведём подобные члены:",
    "To be integrated, $P_s(t)$ must be a sum. We multiply out and collect like terms:",
)
WHY_EXPONENTIALS = Phrase(
    "Для каждого элемента $p = exp(−λt)$, а при умножении экспонент их показатели складываются:",
    "Each unit has $p = exp(−λt)$, and exponents add when exponentials multiply:",
)
WHY_INTEGRAL = Phrase(
    "Средняя наработка до отказа равна площади под кривой $P_с(t)$:",
    "The mean time to failure is the area under $P_s(t)$:",
)
WHY_TERM_BY_TERM = Phrase("Интегрируем почленно, пользуясь тем, что", "We integrate term by term, using")
WHY_EXPONENTS = Phrase(
    "Коэффициенты при $t$ в показателях экспонент равны:", "The coefficients of $t$ in the exponents are"
)
THEN = Phrase("Тогда", "Then")
TOO_MANY_TERMS = Phrase(
    "Средняя наработка равна площади под кривой $P_с(t)$. Разложение в сумму экспонент слишком длинно для записи, "
    "поэтому интеграл вычислен численно, методом трапеций в логарифмической шкале времени:",
    "The mean time to failure is the area under $P_s(t)$. Its expansion into exponentials is too long to write out, "
    "so the integral is taken numerically, by the trapezoid rule in log time:",
)

CONSTANT_CHANCES = Phrase(
    "Заданные вероятности $p$ приняты не зависящими от времени.",
    "The given probabilities $p$ are taken to hold at any time.",
)
UNITS_AT = Phrase("Вероятности безотказной работы элементов за время {t}:", "Over {t}, the units' reliabilities are")
WHY_SUBSTITUTE = Phrase("Подставим значения в формулы свёртки:", "We put the numbers into the folded formulas:")
FOLDING_GIVES = Phrase("Свёртка даёт", "Folding gives")
WHY_UNRELIABILITY = Phrase("Вероятность отказа системы:", "The probability of system failure is")
TINY_RELIABILITY = Phrase(
    "Вероятность безотказной работы так мала, что вычитание из единицы потеряло бы её. Сложение вероятностей "
    "несовместных работоспособных состояний даёт {result}.",
    "The reliability is too small to survive a subtraction from 1. Adding the probabilities of the disjoint ways "
    "to work gives {result}.",
)
TINY_UNRELIABILITY = Phrase(
    "Вероятность отказа так мала, что вычитание из единицы потеряло бы её. Сложение вероятностей несовместных "
    "причин отказа даёт {result}.",
    "The probability of failure is too small to survive a subtraction from 1. Adding the probabilities of the "
    "disjoint ways to fail gives {result}.",
)
OTHER_TIMES = Phrase(
    "Для остальных значений времени расчёт такой же (таблица {table}).",
    "The other times go the same way (table {table}).",
)
TIMES_CAPTION = Phrase("Надёжность системы в заданные моменты", "Reliability at the given times")
SEE_PLOT = Phrase("График $P_с(t)$ показан на рисунке {figure}.", "Figure {figure} plots $P_s(t)$.")
PLOT_CAPTION = Phrase("Вероятность безотказной работы системы", "Reliability of the system")

CHECK_STATES = Phrase(
    "Вероятность безотказной работы найдена перебором всех состояний элементов (их {count})",
    "The reliability, by going through all {count} states of the units",
)
CHECK_DISJOINT = Phrase(
    "Вероятность безотказной работы найдена сложением вероятностей несовместных событий",
    "The reliability, as a sum over disjoint events",
)
CHECK_RECURSION = Phrase(
    "Средняя наработка найдена по среднему времени пребывания системы в работоспособных состояниях",
    "The mean time to failure, from the mean time spent in each working state",
)
CHECK_QUADRATURE = Phrase(
    "Средняя наработка найдена квадратурой Гаусса — Кронрода", "The mean time to failure, by Gauss–Kronrod quadrature"
)
UNCHECKED = Phrase(
    "Схема слишком велика, чтобы проверить столь малую вероятность перебором состояний.",
    "The scheme is too large for so small a probability to be checked by going through its states.",
)
SLIP_PATHS = Phrase(
    "минимальные пути приняты независимыми, хотя у них есть общие элементы",
    "the minimal paths are treated as independent, though they share units",
)
SLIP_ALL_IN_SERIES = Phrase(
    "сложены интенсивности отказов всех элементов, как если бы резерва не было",
    "the rates of all the units are added, as if there were no redundancy",
)
