* Written by PivotLab
NAME
ROWS
 N  obj
 G  c1
 L  c2
 G  c3
COLUMNS
    x1        obj                  1
    x1        c1                   1
    x1        c2                   1
    x1        c3                  -1
    x2        obj                  1
    x2        c1                  -1
    x2        c3                   1
RHS
    RHS       c1                  -1
    RHS       c2                   2
    RHS       c3                  -1
RANGES
    RNG       c2                   5
BOUNDS
 MI BND       x1
 UP BND       x1                   0
 FR BND       x2
ENDATA
