# Достаточно шифра: все данные берутся из таблиц вариантов.
#     reliab solve variants/coursework/by-id.yaml
id: 047
