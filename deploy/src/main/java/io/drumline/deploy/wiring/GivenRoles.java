package io.drumline.deploy.wiring;

import io.drumline.domain.port.Role;
import io.drumline.domain.port.Roles;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The roles of {@code --roles}. */
@Singleton
final class GivenRoles implements Roles {
    private final List<Role> roles;

    GivenRoles(@ConfigProperty(name = "drumline.roles") List<String> names) {
        roles = names.stream().map(Role::named).toList();
    }

    @Override
    public boolean has(Role role) {
        return roles.contains(role);
    }
}
