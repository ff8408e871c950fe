; A free variable must not be captured
; Fails: y is free; capturing it would give 7
((lambda (f) (lambda (y) (f 0))) (lambda (z) y) 7)
