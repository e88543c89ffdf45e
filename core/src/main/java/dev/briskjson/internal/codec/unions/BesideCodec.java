package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.LaterNames;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {"type":"dog","data":{"tricks":3}}}, in either order. */
final class BesideCodec extends PropertyCodec {
    private static final int TAG = 0;
    private static final int CONTENT = 1;

    private final NameTable names;
    private final boolean refusesUnknown;
    private final boolean refusesRepeats;
    private final byte[] tagLabel;
    private final byte[] tag;
    private final byte[] contentLabel;
    private final String step;

    BesideCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
        JsonOptions options = context.options();
        String content = family.tagging().content();
        names = new NameTable(Map.of(family.property(), TAG, content, CONTENT), options.caseInsensitive());
        refusesUnknown = options.unknownMembers() == UnknownMembers.FAIL;
        refusesRepeats = options.duplicateMembers() == DuplicateMembers.FAIL;
        tagLabel = StringPrinter.label(family.property());
        tag = family.own() == null ? new byte[0] : Discriminator.text(family.own());
        contentLabel = StringPrinter.label(content);
        step = JsonPath.member(content);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int brace = in.tokenStart();
        int tagAt = findTag(in);
        in.pos = tagAt == MISSING ? brace : tagAt;
        UnionShape.Variant variant = tagAt == MISSING ? withoutTag(in, brace) : readTag(in);
        int tagEnd = in.pos;
        in.pos = brace;
        if (standsForWhole(variant)) {
            return variant.bare().read(in);
        }
        Envelope envelope = new Envelope(in, in.openObject(), variant, tagAt, tagEnd);
        int outerTag = in.tagAt;
        try {
            if (in.mistakes != null) {
                in.mistakes.readMembers(brace, envelope::readMember, () -> null);
            } else {
                for (boolean more = in.enterMembers(); more; more = in.nextMember()) {
                    envelope.readMember();
                }
            }
            return envelope.hasContent ? envelope.value : envelope.withoutContent();
        } finally {
            in.tagAt = outerTag;
        }
    }

    /** The object that has the tag and the value, while it is being read. */
    private final class Envelope {
        private final JsonInput in;
        private final int brace;
        private final UnionShape.Variant variant;
        private final int tagAt;
        private final int tagEnd;

        private boolean hasContent;
        private boolean hasExactContent;
        private @Nullable Object value;

        Envelope(JsonInput in, int brace, UnionShape.Variant variant, int tagAt, int tagEnd) {
            this.in = in;
            this.brace = brace;
            this.variant = variant;
            this.tagAt = tagAt;
            this.tagEnd = tagEnd;
        }

        void readMember() {
            int nameAt = in.pos;
            int found = names.find(in);
            in.colon();
            if (refusesRepeats && in.repeats(brace, spelling(found, nameAt))) {
                throw in.duplicate(nameAt);
            } else if (in.pos == tagAt) {
                in.pos = tagEnd;
            } else if (found == CONTENT
                    || (found == (CONTENT | NameTable.OTHER_CASE) && isNotDisplaced(found, nameAt))) {
                hasExactContent = found == CONTENT;
                if (in.peek() == 'n' && hasNoMembers() && in.takeNull()) {
                    hasContent = false;
                } else {
                    in.tagAt = tagAt;
                    hasContent = true;
                    value = readContent(variant, in);
                }
            } else {
                pass(found, nameAt);
            }
        }

        private String spelling(int found, int nameAt) {
            return found == NameTable.UNKNOWN
                    ? in.stringAt(nameAt)
                    : (found & ~NameTable.OTHER_CASE) == TAG
                            ? family.property()
                            : family.tagging().content();
        }

        private boolean isNotDisplaced(int found, int nameAt) {
            in.nameAt = nameAt;
            return !hasExactContent && !LaterNames.displace(in, brace, names, found);
        }

        @SuppressWarnings("ReferenceEquality")
        private void pass(int found, int nameAt) {
            int start = in.pos;
            if (found == NameTable.UNKNOWN && refusesUnknown) {
                throw in.unknownMember(nameAt);
            } else if (found != TAG) {
                Skipper.skip(in);
            } else if (readTag(in) != variant) {
                throw in.error(start, "the discriminator appears twice, for different kinds of value");
            }
        }

        private boolean hasNoMembers() {
            InputNames members = variant.bare().shape().inputNames();
            return members != null
                    && !members.keepsUnknown()
                    && members.read().stream().allMatch(family.property()::equals);
        }

        /** A class without members needs no value: {@code {"type":"ping"}}. */
        @Nullable
        Object withoutContent() {
            if (!hasNoMembers()) {
                throw in.error(
                        brace, "the required member \"" + family.tagging().content() + "\" is missing");
            }
            String object = tagAt == MISSING ? "{}" : "{}" + in.text(tagAt, tagEnd);
            return in.readInPlace(brace, object, empty -> {
                empty.tagAt = tagAt == MISSING ? MISSING : "{}".length();
                return variant.bare().read(empty);
            });
        }
    }

    @Override
    void writeTagged(JsonOutput out, Object value) {
        out.enter(null, '{');
        out.put('{');
        out.put(tagLabel);
        TagMember member = ForwardingCodec.resolved(own) instanceof TagMember.Owner owner ? owner.tagMember() : null;
        if (member == null) {
            out.put(tag);
        } else {
            member.write(out, value);
        }
        out.put(',');
        out.put(contentLabel);
        writeContent(out, value, step);
        out.leave(',', '}');
    }
}
