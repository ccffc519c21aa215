"""A bot in Python: each archer walks towards the nearest enemy in sight, or else the nearest unseen hex."""
import sys
from collections import deque

DIRECTIONS = [(1, 0), (1, -1), (0, -1), (-1, 0), (-1, 1), (0, 1)]
RANGE = 3


def read_cells(line):
    words = (word.split(",") for word in line.split())
    return {(int(q), int(r)): value for q, r, value in words}


def distance(a, b):
    q, r = a[0] - b[0], a[1] - b[1]
    return max(abs(q), abs(r), abs(q + r))


def route(start, ground, enemies):
    """Returns the fewest steps to within range of an enemy, or to the edge of the known."""
    queue, paths = deque([start]), {start: []}
    while queue:
        here = queue.popleft()
        if any(distance(here, enemy) < RANGE for enemy in enemies):
            return paths[here]
        for q, r in DIRECTIONS:
            there = (here[0] + q, here[1] + r)
            if there not in ground and not enemies and ground.get(here) != "#":
                return paths[here]
            if there not in paths and ground.get(there, "#") != "#":
                paths[there] = paths[here] + [there]
                queue.append(there)
    return []


def main():
    ground = {}
    for line in sys.stdin:
        ground.update(read_cells(line))
        own, enemies = read_cells(next(sys.stdin)), read_cells(next(sys.stdin))
        paths = (route(archer, ground, enemies) for archer in own)
        print(";".join(" ".join(f"{q},{r}" for q, r in path) for path in paths), flush=True)


if __name__ == "__main__":
    main()
