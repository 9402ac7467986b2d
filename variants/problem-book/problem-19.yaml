title: Задача 19. Наработка прибора по журналам отказов его блоков
kind: series
units:
  - {failures: 15, hours: 18000}
  - {failures: 16, hours: 21000}
  - {failures: 6, hours: 15000}
  - {failures: 12, hours: 15000}
