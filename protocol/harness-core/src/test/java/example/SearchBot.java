package example;

/** Stands for a user's bot. A class in the SDK's packages would count as part of the SDK. */
public record SearchBot(int depth, Object helper) {}
