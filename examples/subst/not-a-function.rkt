; A number is applied
; Fails: 1 is not a function, which is found before y is evaluated
(1 y)
