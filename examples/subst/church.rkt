; Church encodings, safe for call by value
#lang racket

(define TRUE (lambda (a b) a))
(define FALSE (lambda (a b) b))
(define NOT (lambda (p) (p FALSE TRUE)))
(define AND (lambda (p q) (p q p)))
(define OR (lambda (p q) (p p q)))

(define PAIR (lambda (a b s) (s a b)))
(define FST (lambda (p) (p TRUE)))
(define SND (lambda (p) (p FALSE)))

(define ZERO (lambda (f x) x))
(define ONE (lambda (f x) (f x)))
(define TWO (lambda (f x) (f (f x))))
(define THREE (lambda (f x) (f (f (f x)))))
(define SUCC (lambda (n f x) (f (n f x))))
(define PLUS (lambda (m n f x) (m f (n f x))))
(define MULT (lambda (m n f) (m (n f))))
(define POW (lambda (m n) (n (MULT m) ONE)))
(define ISZERO (lambda (n) (n (lambda (u) FALSE) TRUE)))
(define PRED (lambda (n f x) (n (lambda (g h) (h (g f))) (lambda (u) x) (lambda (u) u))))

(define Z (lambda (f) ((lambda (x) (f (lambda (v) (x x v)))) (lambda (x) (f (lambda (v) (x x v)))))))
(define FACT (Z (lambda (r n) (ISZERO n (lambda (u) ONE) (lambda (u) (MULT n (r (PRED n)))) 0))))

(AND TRUE FALSE 1 0)
