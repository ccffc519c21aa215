package other;

public record Node(String id) {}
