# Готовый отчёт с титульным листом и списком литературы. Впишите свои сведения.
#     reliab solve variants/coursework/title-page.yaml -o work.docx
id: 2021-ИВТ-1012
student: Фамилия И. О.
group: ИВТ-21
teacher: Фамилия И. О.
university: Название университета
city: Город
year: 2026
references:
  - Методические указания к курсовой работе по теории надёжности.
