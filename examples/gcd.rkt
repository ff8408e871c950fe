; Euclid's algorithm
#lang racket

(define (gcd a b)
  (cond [(zero? b) a]
        [else (gcd b (remainder a b))]))

(gcd 1071 462)
