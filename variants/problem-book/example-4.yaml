title: Пример 4. Готовность прибора по показаниям счётчика наработки
kind: repairable
hours_before: 458
hours: 2783
failures: 5
repair_time: 1.5
