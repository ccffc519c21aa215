package game;

record Node(int id) {}
