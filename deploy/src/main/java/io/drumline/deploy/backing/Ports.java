package io.drumline.deploy.backing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Finds out whether a port can be had before anything slow is started on it. */
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /** A loopback port that nothing listens on just now. */
    public static int free() {
        return available(LOOPBACK, 0, "Check that the loopback interface is up.");
    }

    /** Returns {@code port} if it can be listened on, or a free one for 0. */
    public static int available(String host, int port, String fix) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new CannotStart("Cannot listen on port " + port + " of " + host, e, fix);
        }
    }
}
