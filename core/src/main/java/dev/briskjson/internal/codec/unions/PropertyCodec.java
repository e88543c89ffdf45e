package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.Skipper;
import java.util.Map;

/** A family whose tag is the value of a member. Reading looks ahead for that, so it may stand anywhere in its object. */
abstract class PropertyCodec extends UnionCodec {
    static final int MISSING = -1;

    private final NameTable propertyName;

    PropertyCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
        propertyName =
                new NameTable(Map.of(family.property(), 0), context.options().caseInsensitive());
    }

    /** Returns where the tag stands in the object at the cursor, or {@link #MISSING}. The depth is left as it was, but not the cursor. */
    final int findTag(JsonInput in) {
        int brace = in.pos;
        int otherCase = MISSING;
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            int found = propertyName.find(in);
            in.colon();
            int valueAt = in.pos;
            if (found == 0) {
                in.rewindTo(brace);
                return valueAt;
            }
            otherCase = found == NameTable.UNKNOWN ? otherCase : valueAt;
            Skipper.lookPast(in);
        }
        return otherCase;
    }

    /** Returns the class for an object that has no tag. */
    final UnionShape.Variant withoutTag(JsonInput in, int brace) {
        if (in.isUnfinished(brace) && !(readsWithoutTag() && family.subtypes().isEmpty())) {
            throw in.notYet(brace);
        } else if (readsWithoutTag()) {
            return new UnionShape.Variant(type, family.own(), own, family.tagging());
        } else if (fallback == null) {
            throw in.error(
                    brace,
                    "the discriminator \"" + family.property() + "\" is missing; expected " + discriminator.allowed());
        }
        return fallback;
    }
}
