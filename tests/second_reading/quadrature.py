def integral(function, start, end):
    """By Gauss's three points, which are exact up to the fifth degree."""
    middle, half = (start + end) / 2, (end - start) / 2
    offset = half * 0.6**0.5
    return half * (5 * function(middle - offset) + 8 * function(middle) + 5 * function(middle + offset)) / 9
