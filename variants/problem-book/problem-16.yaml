title: Задача 16. Готовность при десятичасовом ремонте
kind: repairable
rate: 0.001
repair_time: 10
