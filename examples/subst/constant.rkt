; Substituting under a lambda
((lambda (y) (lambda (x) y)) 1)
