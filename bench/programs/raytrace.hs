-- raytrace: floating-point vectors in tuples and constructors, with shadows and mirrors.
-- small: 130  large: 1600

size :: Integer
size = 130

type Vector = (Double, Double, Double)
data Surface = Matt Vector | Mirror Double Vector | Chequer Vector Vector
data Shape = Sphere Vector Double | Plane Vector Double
data Object = Object Shape Surface
data Hit = Miss | Hit Double Object

plus, minus, tint :: Vector -> Vector -> Vector
plus (a, b, c) (x, y, z) = (a + x, b + y, c + z)
minus (a, b, c) (x, y, z) = (a - x, b - y, c - z)
tint (a, b, c) (x, y, z) = (a * x, b * y, c * z)

scale :: Double -> Vector -> Vector
scale k (x, y, z) = (k * x, k * y, k * z)

dot :: Vector -> Vector -> Double
dot (a, b, c) (x, y, z) = a * x + b * y + c * z

unitary :: Vector -> Vector
unitary v = scale (1.0 / sqrt (dot v v)) v

epsilon :: Double
epsilon = 0.000001

black :: Vector
black = (0.0, 0.0, 0.0)

scene :: [Object]
scene = Object (Plane (0.0, 1.0, 0.0) (-1.0)) (Chequer (0.9, 0.9, 0.9) (0.1, 0.2, 0.3)) :
        Object (Sphere (0.0, 0.5, 6.0) 1.5) (Mirror 0.7 (0.8, 0.8, 0.9)) :
        [Object (Sphere (x, -0.5, z) 0.5) (paint x z) | x <- [-2.5, -1.25, 1.25, 2.5], z <- [3.5, 5.0]]
  where
  paint x z | x < 0.0 = Matt (0.9, 0.2 * z, 0.1)
            | otherwise = Mirror 0.3 (0.1, 0.3 * x, 0.8)

lights :: [(Vector, Vector)]
lights = [((5.0, 6.0, 0.0), (0.7, 0.7, 0.6)), ((-6.0, 4.0, 2.0), (0.3, 0.3, 0.5))]

meet :: Vector -> Vector -> Shape -> [Double]
meet from dir (Sphere centre radius)
  | disc < 0.0 = []
  | otherwise = [b - root, b + root]
  where
  offset = minus centre from
  b = dot offset dir
  disc = b * b - dot offset offset + radius * radius
  root = sqrt disc
meet from dir (Plane n height)
  | abs slope < epsilon = []
  | otherwise = [(height - dot n from) / slope]
  where
  slope = dot n dir

nearest :: Vector -> Vector -> Hit
nearest from dir
  = foldl closer Miss [Hit t (Object s m) | Object s m <- scene, t <- meet from dir s, t > epsilon]
  where
  closer (Hit t a) (Hit u b) | t <= u = Hit t a
  closer old new = new

normal :: Shape -> Vector -> Vector
normal (Sphere centre radius) p = scale (1.0 / radius) (minus p centre)
normal (Plane n height) p = n

pigment :: Surface -> Vector -> Vector
pigment (Matt c) p = c
pigment (Mirror k c) p = c
pigment (Chequer a b) (x, y, z) | (entier x + entier z) `mod` 2 == 0 = a
                                | otherwise = b

lit :: Vector -> Vector -> (Vector, Vector) -> Vector
lit p n (place, colour)
  | facing <= 0.0 || blocked (nearest p dir) = black
  | otherwise = scale facing colour
  where
  towards = minus place p
  dir = unitary towards
  facing = dot n dir
  blocked Miss = False
  blocked (Hit t o) = t * t < dot towards towards

trace :: Integer -> Vector -> Vector -> Vector
trace depth from dir = shade (nearest from dir)
  where
  shade Miss = (0.2, 0.3, 0.5)
  shade (Hit t (Object s m)) = finish m
    where
    p = plus from (scale t dir)
    n = normal s p
    direct = tint (pigment m p) (foldl plus (0.1, 0.1, 0.1) (map (lit p n) lights))
    bounced = trace (depth - 1) p (minus dir (scale (2.0 * dot dir n) n))
    finish (Mirror k c) | depth > 0 = plus (scale (1.0 - k) direct) (scale k bounced)
    finish other = direct

pixel :: Integer -> Integer -> Integer
pixel i j = level r + 3 * level g + 7 * level b
  where
  (r, g, b) = trace 4 black (unitary (share i - 0.5, 0.5 - share j, 0.8))
  share k = fromInteger k / fromInteger size
  level x = entier (255.0 * min 1.0 x)

entier :: Double -> Integer
entier = floor

main :: IO ()
main = putStr (show (sum [pixel i j | j <- [1..size], i <- [1..size]]) ++ "\n")
