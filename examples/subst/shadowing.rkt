; An inner x hides the outer one
((lambda (x) (lambda (x) x)) 1)
