; The smallest derivation
((lambda (x) x) 10)
