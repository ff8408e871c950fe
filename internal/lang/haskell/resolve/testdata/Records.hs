{-# LANGUAGE RecordWildCards #-}

data Person = Person {name :: String, age :: !Int} | Robot {name :: String, model :: Int}
data Pet = Pet {name :: String} -- error: name is already defined … a field of Person

a = Person {nmae = "", age = 1} -- error: has no field nmae … did you mean name?
b = Person {name = ""} -- error: lacks its strict field age
c = Person {age = 1, age = 2} -- error: the field age is given twice
d p = p {age = 1, model = 2} -- error: no constructor has all of the fields
e p = p {length = 1} -- error: length is not a field
f Robot {age = n} = n -- error: the constructor Robot has no field age
g Just {..} = () -- error: has no named fields
h Person {..} age = () -- error: age is bound twice
