package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@SuppressWarnings({"UnusedVariable", "UnusedMethod", "JavaUtilDate", "ArrayRecordComponent"})
class JacksonMembersTest extends LikeJackson {
    static class Named {
        @JsonProperty("user_name")
        @JsonAlias({"login", "nick"})
        private String name;

        @JsonProperty
        private int hiddenByJava = 3;

        @JsonProperty(access = Access.READ_ONLY)
        public String id = "given";

        @JsonProperty(access = Access.WRITE_ONLY)
        public String password;

        @JsonProperty(required = true)
        public String notEnforced;

        @JsonProperty
        private final List<String> fixed = new ArrayList<>();

        private String onlySet;
        private String fluent;

        @JsonProperty("only_set")
        private void setOnlySet(String value) {
            onlySet = value;
        }

        @JsonGetter("fl")
        String fluent() {
            return fluent;
        }

        @JsonSetter("fl")
        void fluent(String value) {
            fluent = value;
        }

        @JsonProperty
        String computed() {
            return "c" + hiddenByJava;
        }
    }

    @Test
    void namesAndAccess() {
        assertSame(
                Named.class,
                "{}",
                "{'login':'a','name':'x'}",
                "{'nick':'a','computed':'z'}",
                "{'user_name':'a','hiddenByJava':4,'id':'x','password':'p','only_set':'s','fl':'f','fixed':['a']}");
    }

    @Getter
    @Setter
    static class Hidden {
        @JsonIgnore
        private String whole = "w";

        private String password = "p";
        private String shown = "s";

        @JsonIgnore
        private String viaSetter = "v";

        @JsonProperty("maybe")
        private String maybe;

        private Secret secret = new Secret("s");

        @JsonIgnore(false)
        private String back = "b";

        @JsonIgnore
        public String getPassword() {
            return password;
        }

        @JsonProperty
        public void setPassword(String password) {
            this.password = password;
        }

        @JsonIgnore
        public String getViaSetter() {
            return viaSetter;
        }

        @JsonProperty
        public void setViaSetter(String value) {
            viaSetter = value;
        }

        @JsonIgnore
        public Optional<String> getMaybe() {
            return Optional.of("never");
        }

        @JsonIgnore
        public boolean isValid() {
            return true;
        }
    }

    @JsonIgnoreType
    record Secret(String value) {}

    record HiddenComponent(
            String name,
            @JsonIgnore String token,
            @JsonProperty(access = Access.WRITE_ONLY) String pin,
            @JsonProperty(access = Access.READ_ONLY) String id) {}

    @Test
    void hiddenMembers() {
        assertSame(
                Hidden.class,
                "{'whole':'1','password':'2','shown':'3','viaSetter':'4','maybe':'5','back':'6','secret':{'value':'7'}}");
        assertSame(HiddenComponent.class, "{'name':'n','token':'t','pin':'p','id':'i'}");
        assertWrittenAlike(new HiddenComponent("n", "t", "p", "i"));
    }

    @JsonIgnoreProperties({"a", "renamed", "c", "stray"})
    static class Listed {
        public String a = "a";

        @JsonProperty("renamed")
        public String b = "b";

        @JsonProperty("other")
        public String c = "c";

        @JsonAnySetter
        final Map<String, Object> rest = new TreeMap<>();
    }

    static class ListedChild extends Listed {
        public String stray = "s";
    }

    @JsonIgnoreProperties(value = "a", allowGetters = true)
    static class Gettable {
        public String a = "a";
    }

    @JsonIgnoreProperties(value = "a", allowSetters = true, ignoreUnknown = true)
    static class Settable {
        public String a = "a";
    }

    @Test
    void ignoredNames() {
        for (Class<?> type : List.of(Listed.class, ListedChild.class, Gettable.class, Settable.class)) {
            assertSame(type, "{'a':'1','renamed':'2','other':'3','stray':'4','new':5}");
        }
        assertThat(strict().deserialize(json("{'new':5}"), Settable.class).a).isEqualTo("a");
        assertReadError(
                strict(),
                "{'new':5}",
                Gettable.class,
                "the member is not known (read.unknown-members) at $.new (line 1, column 2)");
    }

    record Code(@JsonValue String text) {}

    static class Values {
        public String text;
        public int number;
        public Integer boxed;
        public Boolean flag;
        public BigDecimal decimal;
        public List<String> list;
        public Map<String, String> map;
        public int[] array;
        public Optional<String> optional;
        public Object any;
        public Code code;
        public UUID id;
        public URI link;
        public Locale locale;
        public Date date;
        public String initial = "i";
        public int five = 5;

        @JsonInclude(Include.ALWAYS)
        public String always;
    }

    @JsonInclude(Include.NON_NULL)
    static class NonNull extends Values {}

    @JsonInclude(Include.NON_ABSENT)
    static class NonAbsent extends Values {}

    @JsonInclude(Include.NON_EMPTY)
    static class NonEmpty extends Values {}

    @JsonInclude(Include.NON_DEFAULT)
    static class NonInitial extends Values {}

    @JsonInclude(Include.NON_DEFAULT)
    record NonDefault(
            String text,
            int number,
            Integer boxed,
            Boolean flag,
            BigDecimal decimal,
            List<String> list,
            Map<String, String> map,
            int[] array,
            Optional<String> optional,
            Object any,
            Code code,
            UUID id,
            Date date) {}

    static class PerMember {
        @JsonInclude(Include.NON_DEFAULT)
        public int five = 5;

        @JsonInclude(Include.NON_EMPTY)
        public String text;

        @JsonInclude(Include.NON_NULL)
        public Optional<String> optional;
    }

    @Test
    void inclusion() {
        for (Class<?> type : List.of(
                NonNull.class, NonAbsent.class, NonEmpty.class, NonInitial.class, NonDefault.class, PerMember.class)) {
            assertSame(
                    type,
                    "{}",
                    "{'optional':null,'initial':null,'any':[]}",
                    "{'text':'','number':0,'boxed':0,'flag':false,'decimal':0,'list':[],'map':{},'array':[],'optional':'','any':'','code':'',"
                            + "'id':'00000000-0000-0000-0000-000000000000','link':'','locale':'','date':0,'initial':'','five':0}",
                    "{'text':'t','number':1,'boxed':1,'flag':true,'list':[''],'map':{'a':null},'array':[0],'optional':'o','any':0,'code':'c'}");
        }
    }

    static class Words {
        public int baseURLPath;
        public int userID;
        public int eTag;
        public int line2Text;
        public int x509V3;
        public int a_B;
        public int _lead;
        public int userIDs;
        public int ID2x;

        @JsonProperty("keptAsIs")
        public int explicit;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    static class Snake extends Words {}

    @JsonNaming(PropertyNamingStrategies.UpperSnakeCaseStrategy.class)
    static class UpperSnake extends Words {}

    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    static class Kebab extends Words {}

    @JsonNaming(PropertyNamingStrategies.LowerDotCaseStrategy.class)
    static class Dots extends Words {}

    @JsonNaming(PropertyNamingStrategies.LowerCaseStrategy.class)
    static class Lower extends Words {}

    @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
    static class Pascal extends Words {}

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    static class Camel extends Words {}

    @Test
    void wordSplitting() {
        assertWrittenAlike(
                new Snake(), new UpperSnake(), new Kebab(), new Dots(), new Lower(), new Pascal(), new Camel());
        assertSame(Snake.class, "{'base_urlpath':1,'user_id':2}");
    }

    @JsonPropertyOrder({"z", "renamed", "java"})
    static class Ordered {
        public int b;

        @JsonProperty("json")
        public int java;

        @JsonProperty(index = 1)
        public int second;

        @JsonProperty(index = 0)
        public int first;

        @JsonProperty("renamed")
        public int a;

        public int z;
    }

    @JsonPropertyOrder(value = "z", alphabetic = true)
    record Alphabetic(int c, @JsonProperty("d") int a, int z, int b) {}

    @Test
    void order() {
        assertSameText(new Ordered());
        assertSameText(new Alphabetic(1, 2, 3, 4));
    }

    static class OpenByMethods {
        private final Map<String, Integer> extra = new LinkedHashMap<>();
        public String name;

        @JsonAnyGetter
        public Map<String, Integer> getExtra() {
            return extra;
        }

        @JsonAnySetter
        void put(String key, int value) {
            extra.put(key + "!", value);
        }
    }

    static class OpenByField {
        public String name;

        @JsonAnyGetter
        @JsonAnySetter
        private Map<String, Object> extra;
    }

    record OpenRecord(
            String name, @JsonAnyGetter @JsonAnySetter Map<String, Object> extra) {}

    @Test
    void anyGettersAndSetters() {
        for (Class<?> type : List.of(OpenByMethods.class, OpenByField.class)) {
            assertSame(type, "{'name':'n'}", "{'a':1,'name':'n','extra':2}");
        }
        assertSameText(JACKSON.readValue(json("{'a':1,'name':'n'}"), OpenByMethods.class));
        assertBothRefuse(OpenByMethods.class, "{'a':'text'}");
        assertRoundTrip(web(), JACKSON.readValue(json("{'name':'n','a':1}"), OpenRecord.class), "{'name':'n','a':1}");
    }

    static class IgnoredOpenField {
        public String name;

        @JsonIgnore
        @JsonAnyGetter
        @JsonAnySetter
        public Map<String, Object> extra = new LinkedHashMap<>();

        public Map<String, Object> getExtra() {
            return extra;
        }
    }

    /** As jsonschema2pojo makes them. */
    static class IgnoredOpenMap {
        public String name;

        @JsonIgnore
        private final Map<String, Object> additionalProperties = new LinkedHashMap<>();

        @JsonAnyGetter
        public Map<String, Object> getAdditionalProperties() {
            return additionalProperties;
        }

        @JsonAnySetter
        public void setAdditionalProperty(String name, Object value) {
            additionalProperties.put(name, value);
        }
    }

    @Test
    void anIgnoredMapBehindAnyGettersAndSetters() {
        assertSame(IgnoredOpenField.class, "{'name':'n','a':1}");
        assertSame(IgnoredOpenMap.class, "{'name':'n','a':1}", "{'additionalProperties':false,'a':1}");
    }

    static class Address {
        public String city;
        public String zip = "0";
    }

    static class Person {
        public String name;

        @JsonUnwrapped
        public Address home;

        @JsonUnwrapped(prefix = "work_")
        private Address work;
    }

    @Test
    void unwrapped() {
        assertSame(Person.class, "{'name':'n'}", "{'city':'a','work_city':'b','work_zip':'1'}");
        assertWrittenAlike(new Person());
    }

    enum Level {
        LOW,
        HIGH
    }

    @JsonFormat(shape = JsonFormat.Shape.NUMBER)
    enum Rank {
        FIRST,
        SECOND
    }

    static class Formats {
        @JsonFormat(shape = JsonFormat.Shape.STRING)
        public long id;

        @JsonFormat(shape = JsonFormat.Shape.STRING, pattern = "#.0")
        public BigDecimal price;

        @JsonFormat(shape = JsonFormat.Shape.STRING)
        public List<Long> ids;

        @JsonFormat(shape = JsonFormat.Shape.NUMBER)
        public Level level;

        public Rank rank;

        @JsonFormat(pattern = "yyyy")
        public String misplaced;

        @JsonFormat(pattern = "dd/MM/yyyy", timezone = "Asia/Tokyo")
        private LocalDate day;

        @JsonFormat(pattern = "d MMMM yyyy", locale = "de")
        public List<LocalDate> days;

        @JsonFormat(shape = JsonFormat.Shape.STRING, locale = "de")
        public LocalDateTime plain;

        @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8")
        public Date date;

        @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss.SSSZ")
        public Date zoned;

        @JsonFormat(shape = JsonFormat.Shape.NUMBER)
        public Date millis;

        @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Europe/Paris")
        public Instant instant;

        @JsonFormat(pattern = "yyyy-MM-dd HH:mmXXX")
        public OffsetDateTime offset;
    }

    @Test
    void formats() {
        assertSame(
                Formats.class,
                "{}",
                "{'id':'12','price':'1.250','ids':['1',2],'level':1,'rank':1,'misplaced':'m','day':'05/03/2024','days':['5 März 2024'],"
                        + "'plain':'2024-03-05T10:15:00','date':'2024-03-05 10:15:30','zoned':'2024-03-05T10:15:30.120+0100','millis':1709633730120,"
                        + "'instant':'2024-03-05 10:15','offset':'2024-03-05 10:15Z'}");
        Formats abroad = new Formats();
        abroad.offset = OffsetDateTime.parse("2024-03-05T10:15+02:00");
        assertWrittenAlike(abroad);
        assertBothRefuse(Formats.class, "{'day':'2024-03-05'}");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonIgnore
    @interface Internal {}

    interface Titled {
        @JsonProperty("heading")
        String getTitle();
    }

    static class Inheriting implements Titled {
        @Internal
        public String note = "n";

        private String title;

        @Override
        public String getTitle() {
            return title;
        }
    }

    @Test
    void bundlesAndInheritedAnnotations() {
        assertSame(Inheriting.class, "{'note':'x','heading':'h'}");
    }

    static class Unannotated {
        private String quiet;
        private String overloaded;

        private void setQuiet(String value) {
            quiet = value;
        }

        public void setOverloaded(String value) {
            overloaded = value;
        }

        public void setOverloaded(List<String> values) {
            overloaded = "list";
        }

        public Optional<String> absent;
    }

    static class TwoConstructors {
        private final String name;
        private final int size;

        public TwoConstructors() {
            this(null, 0);
        }

        public String getName() {
            return name;
        }

        public int getSize() {
            return size;
        }

        public TwoConstructors(String name, int size) {
            this.name = name;
            this.size = size;
        }
    }

    @Test
    void plainClassesLoseNoInputThatJacksonReads() {
        assertSame(Unannotated.class, "{'quiet':'q','overloaded':'o'}");
        assertSame(TwoConstructors.class, "{'name':'n','size':2}");
    }
}
