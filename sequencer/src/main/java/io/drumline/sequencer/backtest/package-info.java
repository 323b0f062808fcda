/** Replays a history of finished work, to see how often each kind of promise would have held. */
@NullMarked
package io.drumline.sequencer.backtest;

import org.jspecify.annotations.NullMarked;
