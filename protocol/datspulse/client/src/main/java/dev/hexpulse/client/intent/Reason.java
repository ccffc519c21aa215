package dev.hexpulse.client.intent;

/** Why an ant moves or stays. */
public enum Reason {
    /** It is on its way. */
    MOVING,
    /** It is at its goal, or will be at the end of this turn. */
    ARRIVED,
    /** It was told to hold. */
    HOLDING,
    /** The bot gave it no intent. */
    NO_INTENT,
    /** None of its choices is possible. */
    IMPOSSIBLE,
    /** Another ant is in the way or stands on its goal, or it queues for the anthill or for a post. */
    WAITING,
    /** It makes way for another ant, or steps off acid or the anthill. */
    YIELDING,
    /** Other ants block its way permanently, or it has not come nearer to its goal for ten turns. */
    STUCK,
    /** Its next steps might kill it in acid, or lead off the map. */
    UNSAFE
}
