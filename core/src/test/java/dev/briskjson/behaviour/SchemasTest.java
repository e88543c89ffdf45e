package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonDescription;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.robustness.Validator;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.testing.ConverterTester;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SchemasTest extends OnEveryEngine {
    private static void assertAt(JsonObject schema, String pointer, String singleQuoted) {
        assertThat(schema.at(pointer)).as("%s in %s", pointer, schema).isEqualTo(JsonNode.parse(json(singleQuoted)));
    }

    /** Checks that the first documents are valid and read, and that those after the null are neither. */
    private void assertAgree(JsonSerializer json, Class<?> type, String... documents) {
        Validator validator = new Validator(json.schema(type, SchemaFor.READING));
        boolean isValid = true;
        for (String document : documents) {
            if (document == null) {
                isValid = false;
            } else {
                assertThat(validator.faults(json(document)).isEmpty())
                        .as("%s is valid", document)
                        .isEqualTo(isValid);
                assertThat(catchThrowable(() -> json.deserialize(json(document), type)) == null)
                        .as("%s is read", document)
                        .isEqualTo(isValid);
            }
        }
    }

    @NullMarked
    @JsonDescription("A person")
    record Account(
            @JsonRequired @JsonDescription("How it is shown")
            String displayName,

            @Nullable String note,
            @JsonIgnore String secret,
            @JsonIgnore(when = JsonIgnore.When.WRITING) String password,
            @JsonDefault("3") byte tries,
            Patch<@Size(max = 3) String> code,
            List<@Nullable Account> friends,
            @JsonFalseAsNull @Nullable UUID photo) {
        @JsonName("size")
        int size() {
            return friends.size();
        }
    }

    @Test
    void writingRequiresWhatIsAlwaysWrittenAndHidesWhatIsHidden() {
        JsonObject schema = web(options ->
                        options.propertyNaming(NamingPolicy.SNAKE_CASE).omit(Omit.NEVER))
                .schema(Account.class, SchemaFor.WRITING);
        assertThat(schema.toString()).doesNotContain("secret", "password", "maxLength");
        assertAt(schema, "/description", "'A person'");
        assertAt(schema, "/required", "['display_name','note','tries','friends','photo','size']");
        assertAt(schema, "/properties/display_name", "{'type':'string','description':'How it is shown'}");
        assertAt(schema, "/properties/note", "{'type':['string','null']}");
        assertAt(schema, "/properties/friends", "{'type':'array','items':{'anyOf':[{'$ref':'#'},{'type':'null'}]}}");
        assertAt(
                schema,
                "/properties/photo",
                "{'anyOf':[{'type':'string','format':'uuid'},{'type':'boolean','enum':[false]}]}");

        JsonObject omitting = web(options -> options.omit(Omit.NULLS)).schema(Account.class, SchemaFor.WRITING);
        assertAt(omitting, "/properties/note", "{'type':'string'}");
        assertThat(omitting.get("required").toString()).doesNotContain("note");
    }

    @Test
    void readingHasRangesDefaultsAndConstraints() {
        JsonObject schema = web().schema(Account.class, SchemaFor.READING);
        assertThat(schema.get("properties").members()).containsKey("password").doesNotContainKeys("secret", "size");
        assertAt(schema, "/required", "['displayName']");
        assertAt(schema, "/properties/tries", "{'type':'integer','minimum':-128,'maximum':127,'default':3}");
        assertAt(schema, "/properties/code", "{'type':['string','null'],'maxLength':3}");
    }

    record Box<T>(T value) {}

    static final class Other {
        record Box(int other) {}
    }

    record Boxes(
            Box<String> text,
            @NotNull @JsonPropertyDescription("Counted") Box<Long> count,
            Box<Long> again,
            Box<Other.Box[]> other,
            Chain chain,
            Nest nest) {}

    record Chain(Other.Box box) {}

    @JsonValue
    record Nest(List<Nest> inner) {}

    @Test
    void definitionsHaveReadableNamesAndNothingOfTheirMembers() {
        JsonObject schema = web().schema(Boxes.class, SchemaFor.READING);
        assertThat(schema.get("$defs").members().keySet())
                .containsExactly("Box", "BoxOfArrayOfBox", "BoxOfLong", "BoxOfString", "Chain", "Nest");
        assertAt(schema, "/properties/count", "{'$ref':'#/$defs/BoxOfLong','description':'Counted'}");
        assertThat(schema.at("/$defs/BoxOfLong").members()).containsOnlyKeys("type", "properties");
        assertAgree(
                web(),
                Boxes.class,
                "{'count':{'value':1},'nest':[[],[[]]]}",
                null,
                "{'count':{'value':[]}}",
                "{'count':{},'nest':[[1]]}");
    }

    static final class Billing {
        record Address(int zip) {}
    }

    static final class Shipping {
        record Address(String street) {}
    }

    record Parcel(Shipping.Address to, Billing.Address from) {}

    @Test
    void classesOfOneNameAreToldApartByWhatEnclosesThem() {
        assertThat(web().schema(Parcel.class, SchemaFor.WRITING)
                        .get("$defs")
                        .members()
                        .keySet())
                .containsExactly("SchemasTest.Billing.Address", "SchemasTest.Shipping.Address");
    }

    record Place(@JsonRequired String city, String street) {}

    record Item(int id, String name) {}

    record Shaped(
            @JsonAt("/data/id") @JsonRequired long id,
            @JsonFlatten(prefix = "to_") Place place,
            @JsonKeyedBy("id") List<Item> items,
            Map<Short, StringOr<Item>> byNumber,
            @JsonExtensionData Map<String, Boolean> rest) {}

    @Test
    void nestedFlattenedAndKeyedMembersStandWhereTheyAreRead() {
        JsonSerializer json =
                web(options -> options.writeNumbersAsString(NumberQuoting.LONGS).coerceBooleans(false));
        assertAgree(
                json,
                Shaped.class,
                "{'data':{'id':'9223372036854775807'}}",
                "{'data':{'id':'-9223372036854775808'},'to_city':'a','items':{'1':{'name':'a'}},'byNumber':{'32767':'a','0':{}},'x':true}",
                null,
                "{}",
                "{'data':{'id':'9223372036854775808'}}",
                "{'data':{'id':'1'},'to_street':'a'}",
                "{'data':{'id':'1'},'byNumber':{'32768':'a'}}",
                "{'data':{'id':'1'},'items':{'1':null}}",
                "{'data':{'id':'1'},'x':1}");
        assertAgree(strict(), Place.class, "{'city':'a'}", null, "{'city':'a','x':1}");
    }

    @Test
    void unionsOfEveryShape() {
        assertAgree(
                web(),
                PolymorphismTest.Animal.class,
                "{'kind':'dog','tricks':1}",
                "{'kind':2}",
                "{'name':'a'}",
                null,
                "{'kind':'fox'}",
                "{'kind':'dog','tricks':[]}");
        assertAgree(
                web(),
                OuterTagsTest.Pet.class,
                "{'dog':{}}",
                "{'Pack':[{'Wild':'FOX'},{'Named':'a'}]}",
                null,
                "{}",
                "{'dog':{},'Named':'a'}",
                "{'Wild':'CAT'}");
        assertAgree(
                web(),
                OuterTagsTest.Event.class,
                "{'type':'captured','data':{'amount':1}}",
                "{'type':'Note','data':'a'}",
                null,
                "{'type':'paid'}",
                "{'type':7,'data':[]}");
        assertAgree(
                web(),
                UntaggedUnionsTest.Pet.class,
                "{'lives':1}",
                "{'name':'a','friend':7}",
                null,
                "{'name':'a'}",
                "{'lives':1,'tricks':1}",
                "[]");
        assertAgree(
                web(),
                JacksonUnionsTest.Pet.class,
                "{'name':'a','lives':1}",
                "{'mother':null}",
                null,
                "{'name':'a'}",
                "{'tricks':1}");
        assertAgree(
                web(),
                JacksonUnionsTest.Payment.class,
                "['Card',{'token':'t'}]",
                null,
                "['Card',{'token':[]}]",
                "['Card',{},1]");
    }

    enum Mood {
        @JsonDescription("All is well")
        GOOD,
        BAD
    }

    record Review(
            @JsonRequired @Pattern(regexp = "[a-z]+") String title,
            @Min(1) @Max(5) int stars,
            Mood mood,
            @JsonDescription("Where it was") @JsonRequired Place place,
            List<OuterTagsTest.Pet> pets) {}

    @Test
    void aModelsOutputHasEveryMemberAndNoOther() {
        JsonObject schema = web().schema(Review.class, SchemaFor.MODEL_OUTPUT);
        assertAt(schema, "/required", "['title','stars','mood','place','pets']");
        assertAt(schema, "/properties/title", "{'type':'string','pattern':'^[a-z]+$'}");
        assertAt(schema, "/properties/stars", "{'type':'integer','description':'minimum: 1\\nmaximum: 5'}");
        assertAt(schema, "/properties/mood/enum", "['GOOD','BAD',null]");
        assertThat(schema.at("/properties/mood/description").asString()).isEqualTo("\"GOOD\": All is well");
        assertAt(schema, "/properties/place", "{'description':'Where it was','anyOf':[{'$ref':'#/$defs/Place'}]}");
        assertAt(
                schema,
                "/$defs/Place",
                "{'type':'object','properties':{'city':{'type':'string'},'street':{'type':['string','null']}},'required':['city','street'],'additionalProperties':false}");
        assertThat(schema.toString()).doesNotContain("oneOf", "$schema", "\"minimum\"");

        String answer = json(
                "{'title':'a','stars':1,'mood':null,'place':{'city':'c','street':null},'pets':[{'dog':{'tricks':1}}]}");
        assertThat(new Validator(schema).faults(answer)).isEmpty();
        assertThat(web().deserialize(answer, Review.class).pets()).containsExactly(new OuterTagsTest.Dog(1));
    }

    record Tally(Map<String, Integer> counts) {}

    @Test
    void whatAModelCannotBeAskedForIsNamed() {
        assertThatThrownBy(() -> web().schema(new TypeRef<Box<Tally>>() {}, SchemaFor.MODEL_OUTPUT))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("Tally.counts: a model's output cannot have a map");
        assertThatThrownBy(() -> web().schema(new TypeRef<Box<Object>>() {}, SchemaFor.MODEL_OUTPUT))
                .hasMessageContaining("Box.value: a model's output needs one fixed form");
    }

    record Zip(String code) {}

    record ZipConverter(String described) implements JsonConverter<Zip> {
        @Override
        public Zip read(JsonReader reader) {
            return new Zip(reader.nextString());
        }

        @Override
        public void write(JsonWriter writer, Zip value) {
            writer.value(value.code());
        }

        @Override
        public JsonObject schema(SchemaFor purpose) {
            return described == null ? null : JsonNode.parse(json(described)).asObject();
        }
    }

    @Test
    void aConverterDescribesItselfAndTheTesterChecksThat() {
        ZipConverter converter = new ZipConverter("{'type':'string','pattern':'^[0-9]{4}$'}");
        TypeRef<Box<Zip>> type = new TypeRef<>() {};
        assertAt(
                web().toBuilder().converter(Zip.class, converter).build().schema(type, SchemaFor.MODEL_OUTPUT),
                "/properties/value",
                "{'type':['string','null'],'pattern':'^[0-9]{4}$'}");
        assertAt(
                web().toBuilder()
                        .converter(Zip.class, new ZipConverter(null))
                        .build()
                        .schema(type, SchemaFor.WRITING),
                "/properties/value",
                "{}");

        ConverterTester<Zip> tester = ConverterTester.of(Zip.class, converter).roundTrips("\"1234\"", new Zip("1234"));
        assertThatThrownBy(() -> tester.writes(new Zip("12"), "\"12\""))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("$ fails pattern");
    }

    @Test
    void aDescriptionIsNoRule() {
        assertThat(web().view(Mood.class).isCustomized()).isFalse();
    }
}
