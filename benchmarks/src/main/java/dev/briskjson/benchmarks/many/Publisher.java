package dev.briskjson.benchmarks.many;

import java.util.Optional;
import java.util.stream.Stream;

/** A published library of model classes. */
public enum Publisher {
    KUBERNETES("Kubernetes: beans, any-setters", "io.fabric8.kubernetes.api.model"),
    KEYCLOAK("Keycloak: beans", "org.keycloak.representations"),
    GITLAB("GitLab: beans", "org.gitlab4j.api.models"),
    DOCKER_JAVA("docker-java: private fields", "com.github.dockerjava.api.model"),
    TELEGRAM("Telegram: Lombok", "org.telegram.telegrambots.meta.api"),
    AUTH0("Auth0: builders, Optional", "com.auth0.client.mgmt.types"),
    DOCKER_CLIENT("docker-client: Immutables", "org.mandas.docker.client.messages"),
    MCP("MCP: records", "io.modelcontextprotocol.spec"),
    TWILIO("Twilio: private creators", "com.twilio.rest"),
    AUTHORIZE_NET("Authorize.Net: JAXB, lists without setters", "net.authorize.api.contract.v1");

    private final String title;
    private final String packageName;

    Publisher(String title, String packageName) {
        this.title = title;
        this.packageName = packageName;
    }

    static Optional<Publisher> of(String className) {
        return Stream.of(values())
                .filter(each -> className.startsWith(each.packageName + "."))
                .findFirst();
    }

    /** Returns whether a class belongs to one of these libraries, be it a model or not. */
    static boolean owns(String className) {
        return Stream.of(values()).anyMatch(each -> className.startsWith(each.group()));
    }

    private String group() {
        return packageName.substring(0, packageName.indexOf('.', packageName.indexOf('.') + 1) + 1);
    }

    String folder() {
        return packageName.replace('.', '/');
    }

    public String title() {
        return title;
    }
}
