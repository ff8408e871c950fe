main :: Int -- A program is an action.
main = 1 -- error: main must have type IO
