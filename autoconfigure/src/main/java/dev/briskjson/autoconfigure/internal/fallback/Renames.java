package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.JsonSerializer;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Warns where a class is written with other names or members than Jackson gave it, which changes an existing API. */
final class Renames {

    private static final Log LOG = LogFactory.getLog(Renames.class);

    private final JsonSerializer configured;
    private final @Nullable FallbackMapper jackson;
    private final Set<Class<?>> seen = ConcurrentHashMap.newKeySet();

    Renames(JsonSerializer configured, @Nullable FallbackMapper jackson) {
        this.configured = configured;
        this.jackson = jackson != null && jackson.settings().keepsNames(configured.options()) ? jackson : null;
    }

    void logOnce(Class<?> type) {
        if (jackson == null || ClassInspector.isJdk(type) || !seen.add(type)) {
            return;
        }
        TypeView view = configured.view(type);
        if (view.form() != TypeView.Form.OBJECT) {
            return;
        }
        List<String> theirs;
        try {
            theirs = jackson.writtenNames(type);
        } catch (RuntimeException e) {
            LOG.debug("Jackson could not have written " + type.getName() + ", so no name has changed", e);
            return;
        }
        List<String> changes = new ArrayList<>();
        for (MemberView member : view.members()) {
            if (member.isWritten()
                    && !member.changes().contains(MemberView.Change.RENAMED)
                    && !theirs.contains(member.name())) {
                theirs.stream()
                        .filter(member.name()::equalsIgnoreCase)
                        .forEach(name -> changes.add(member.name() + " where Jackson writes " + name));
            }
        }
        if (!changes.isEmpty()) {
            LOG.warn(type.getName() + " is written with " + String.join(", and ", changes)
                    + ". To keep a name, give it in @JsonName or @JsonProperty.");
        }
        if (!view.isCustomized()) {
            logOtherMembers(type, view.members(), theirs);
        }
    }

    /** Each version of Jackson has its own idea of what a getter is, such as {@code get_id()}. */
    private static void logOtherMembers(Class<?> type, List<MemberView> members, List<String> theirs) {
        if (members.stream().anyMatch(member -> member.isFlattened() || member.isExtensionData())) {
            return;
        }
        List<String> lost = theirs.stream()
                .filter(name -> members.stream().map(MemberView::name).noneMatch(name::equalsIgnoreCase))
                .toList();
        List<String> added = members.stream()
                .filter(MemberView::isWritten)
                .map(MemberView::name)
                .filter(name -> theirs.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        if (!lost.isEmpty() || !added.isEmpty()) {
            LOG.warn(type.getName() + " is not written with the members that Jackson finds: it lacks " + lost
                    + " and adds " + added
                    + ". Name a member with @JsonName or @JsonProperty, or hide it with @JsonIgnore.");
        }
    }
}
