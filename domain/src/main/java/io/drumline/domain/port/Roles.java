package io.drumline.domain.port;

/** The parts of the work that this process has taken on. */
public interface Roles {
    boolean has(Role role);
}
