|| raytrace: floating-point vectors in tuples and constructors, with shadows and mirrors.
|| small: 130  large: 1600

size :: num
size = 130

vector == (num, num, num)
surface ::= Matt vector | Mirror num vector | Chequer vector vector
shape ::= Sphere vector num | Plane vector num
object ::= Object shape surface
hit ::= Miss | Hit num object

plus, minus, tint :: vector -> vector -> vector
plus (a, b, c) (x, y, z) = (a + x, b + y, c + z)
minus (a, b, c) (x, y, z) = (a - x, b - y, c - z)
tint (a, b, c) (x, y, z) = (a * x, b * y, c * z)

scale :: num -> vector -> vector
scale k (x, y, z) = (k * x, k * y, k * z)

dot :: vector -> vector -> num
dot (a, b, c) (x, y, z) = a * x + b * y + c * z

unitary :: vector -> vector
unitary v = scale (1.0 / sqrt (dot v v)) v

epsilon :: num
epsilon = 0.000001

black :: vector
black = (0.0, 0.0, 0.0)

scene :: [object]
scene = Object (Plane (0.0, 1.0, 0.0) (-1.0)) (Chequer (0.9, 0.9, 0.9) (0.1, 0.2, 0.3)) :
        Object (Sphere (0.0, 0.5, 6.0) 1.5) (Mirror 0.7 (0.8, 0.8, 0.9)) :
        [Object (Sphere (x, -0.5, z) 0.5) (paint x z) | x <- [-2.5, -1.25, 1.25, 2.5]; z <- [3.5, 5.0]]
        where
        paint x z = Matt (0.9, 0.2 * z, 0.1), if x < 0.0
                  = Mirror 0.3 (0.1, 0.3 * x, 0.8), otherwise

lights :: [(vector, vector)]
lights = [((5.0, 6.0, 0.0), (0.7, 0.7, 0.6)), ((-6.0, 4.0, 2.0), (0.3, 0.3, 0.5))]

|| The distances along a ray at which it meets a shape.
meet :: vector -> vector -> shape -> [num]
meet from dir (Sphere centre radius)
  = [], if disc < 0.0
  = [b - root, b + root], otherwise
    where
    offset = minus centre from
    b = dot offset dir
    disc = b * b - dot offset offset + radius * radius
    root = sqrt disc
meet from dir (Plane n height)
  = [], if abs slope < epsilon
  = [(height - dot n from) / slope], otherwise
    where
    slope = dot n dir

nearest :: vector -> vector -> hit
nearest from dir
  = foldl closer Miss [Hit t (Object s m) | Object s m <- scene; t <- meet from dir s; t > epsilon]
    where
    closer (Hit t a) (Hit u b) = Hit t a, if t <= u
    closer old new = new

normal :: shape -> vector -> vector
normal (Sphere centre radius) p = scale (1.0 / radius) (minus p centre)
normal (Plane n height) p = n

pigment :: surface -> vector -> vector
pigment (Matt c) p = c
pigment (Mirror k c) p = c
pigment (Chequer a b) (x, y, z) = a, if (entier x + entier z) mod 2 = 0
                                = b, otherwise

|| What one light gives to the point p, whose normal is n.
lit :: vector -> vector -> (vector, vector) -> vector
lit p n (place, colour)
  = black, if facing <= 0.0 \/ blocked (nearest p dir)
  = scale facing colour, otherwise
    where
    towards = minus place p
    dir = unitary towards
    facing = dot n dir
    blocked Miss = False
    blocked (Hit t o) = t * t < dot towards towards

trace :: num -> vector -> vector -> vector
trace depth from dir
  = shade (nearest from dir)
    where
    shade Miss = (0.2, 0.3, 0.5)
    shade (Hit t (Object s m))
      = finish m
        where
        p = plus from (scale t dir)
        n = normal s p
        direct = tint (pigment m p) (foldl plus (0.1, 0.1, 0.1) (map (lit p n) lights))
        bounced = trace (depth - 1) p (minus dir (scale (2.0 * dot dir n) n))
        finish (Mirror k c) = plus (scale (1.0 - k) direct) (scale k bounced), if depth > 0
        finish other = direct

pixel :: num -> num -> num
pixel i j = level r + 3 * level g + 7 * level b
            where
            (r, g, b) = trace 4 black (unitary (i / size - 0.5, 0.5 - j / size, 0.8))
            level x = entier (255.0 * min2 1.0 x)

main :: [char]
main = show (sum [pixel i j | j <- [1..size]; i <- [1..size]]) ++ "\n"
