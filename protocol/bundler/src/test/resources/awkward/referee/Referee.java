package referee;

import com.example.Missing;

/** Nothing names this, so its import does no harm. */
class Referee extends Missing {}
