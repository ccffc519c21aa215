package com.codingame.game;

import com.codingame.gameengine.core.AbstractMultiplayerPlayer;

/** The engine loads this class by its name. */
public class Player extends AbstractMultiplayerPlayer {
    @Override
    public int getExpectedOutputLines() {
        return 1;
    }
}
