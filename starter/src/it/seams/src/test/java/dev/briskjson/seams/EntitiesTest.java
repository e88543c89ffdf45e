package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.briskjson.JsonSerializer;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.Transient;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;

/** Real proxies and collections of Hibernate's. */
class EntitiesTest {
    private static ConfigurableApplicationContext application;

    @Entity
    @Inheritance
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(Cat.class))
    public static class Pet {
        @Id
        public Long id = 1L;
    }

    @Entity
    @JsonTypeName("cat")
    public static class Cat extends Pet {
        public int lives = 9;
    }

    @Entity
    public static class Author {
        @Id
        public Long id = 1L;

        public String hash = "secret";

        @ElementCollection
        public Set<String> tags = new HashSet<>(Set.of("t"));

        @Transient
        private Object favourite;

        public Object getBook() {
            return favourite;
        }

        public void like(Object book) {
            favourite = book;
        }

        public Set<String> storedTags() {
            return tags;
        }
    }

    @Entity
    @Inheritance
    public static class Employee {
        @Id
        private Long id = 1L;

        public Long getId() {
            return id;
        }
    }

    @Entity
    public static class Manager extends Employee {
        public int salary = 900;
    }

    @Entity
    public static class Agent extends Employee {
        public String cover = "clerk";

        @Override
        @JsonIgnore
        public Long getId() {
            return super.getId();
        }
    }

    record Desk(Employee user) {}

    record Owner(Pet pet) {}

    record Book(
            @JsonIgnoreProperties({"hash", "book", "tags"}) Author author) {}

    record Cover(@JsonIncludeProperties("id") Author author) {}

    record Shelf(@JsonIgnoreProperties("page") Page<String> titles) {}

    record Tagged(Set<String> tags, Map<String, List<Integer>> more) {}

    @BeforeAll
    static void start() {
        application = Application.start(List.of());
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    private static String written(Object value) {
        return application.getBean(JsonSerializer.class).serialize(value).replace('"', '\'');
    }

    @Test
    void aMembersAnnotationsReachTheEntityBehindAProxy() {
        Author proxy = Application.proxy(application, Author.class, new Author(), 1L);
        Book book = new Book(proxy);
        proxy.like(book);

        assertThat(written(book)).isEqualTo("{'author':{'id':1}}");
        assertThat(written(new Cover(proxy))).isEqualTo("{'author':{'id':1}}");
        assertThat(written(Seam.Identified.of(book))).isEqualTo("{'@id':1,'heldValue':{'author':{'id':1}}}");
    }

    @Test
    void andThePageThatIsWrittenAsAModel() {
        assertThat(written(new Shelf(new PageImpl<>(List.of("a"))))).isEqualTo("{'titles':{'content':['a']}}");
    }

    @Test
    void aReferenceToASubtypeHasItsNameAndMembers() {
        Pet proxy = Application.proxy(application, Pet.class, new Cat(), 1L);

        assertThat(written(new Owner(proxy)))
                .isEqualTo(written(new Owner(new Cat())))
                .contains("'kind':'cat'", "'lives':9");
        assertThat(written(Seam.Identified.of(new Owner(proxy)))).contains("'kind':'cat'", "'lives':9");
        assertThat(written(new Typed(proxy))).contains("EntitiesTest$Cat'", "'lives':9");
    }

    @Test
    void jacksonsModuleGetsOnlyThePersistentCollections() {
        Set<String> unloaded =
                Application.proxy(application, Author.class, new Author(), 1L).storedTags();
        Site.visit(Mappers.hibernate().apply(Site.runner()), site -> {
            assertThat(site.write(new Tagged(Set.of("a"), Map.of("m", List.of(1)))))
                    .isEqualTo("{'tags':['a'],'more':{'m':[1]}}");
            assertThat(site.leftToJackson()).isZero();

            assertThat(Hibernate.isInitialized(unloaded)).isFalse();
            assertThat(tree(site.write(new Tagged(unloaded, null))))
                    .isEqualTo(tree(Mappers.writtenByBoots(site, new Tagged(unloaded, null))));
            assertThat(site.leftToJackson()).isOne();
        });
    }

    private static Object tree(String json) {
        return JsonSerializer.builder().build().deserialize(json.replace('\'', '"'), Object.class);
    }

    @Test
    void withoutTypeIdsAReferenceShowsNoMembersOfASubclass() {
        Desk desk = new Desk(Application.proxy(application, Employee.class, new Manager(), 1L));
        assertThat(written(desk)).isEqualTo("{'user':{'id':1}}");
        assertThat(written(Seam.Identified.of(desk))).isEqualTo("{'@id':1,'heldValue':{'user':{'id':1}}}");
        assertThat(written(Seam.Identified.of(desk.user()))).isEqualTo("{'@id':1,'heldValue':{'id':1}}");
    }

    @Test
    void whatTheSubclassHidesStaysHidden() {
        Employee agent = new Agent();
        agent.id = 2L;
        Desk desk = new Desk(Application.proxy(application, Employee.class, agent, 2L));
        assertThat(written(desk)).isEqualTo("{'user':{'cover':'clerk'}}");
    }

    record Typed(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Pet pet) {}
}
