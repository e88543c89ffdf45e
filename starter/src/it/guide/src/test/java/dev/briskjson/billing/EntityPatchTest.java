package dev.briskjson.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.value.MergePatch;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import lombok.Value;
import lombok.extern.jackson.Jacksonized;
import org.hibernate.Hibernate;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Patches onto Hibernate's entities, and onto classes that were written for Jackson. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public class EntityPatchTest {
    private static final List<String> STATEMENTS = new CopyOnWriteArrayList<>();

    private ConfigurableApplicationContext context;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {}

    @SuppressWarnings("serial")
    public static class Recorder implements StatementInspector {
        @Override
        public String inspect(String sql) {
            STATEMENTS.add(sql);
            return sql;
        }
    }

    /** Jackson 3 reads it through the constructor with all the arguments. */
    @Entity(name = "Account")
    @DynamicUpdate
    @Getter
    @Setter
    @NoArgsConstructor
    @AllArgsConstructor
    public static class Account {
        @Id
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        private Long id;

        private String name;
        private int credit;

        @ManyToOne(fetch = FetchType.LAZY)
        private Owner owner;

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        private List<Note> notes;
    }

    @Entity(name = "Note")
    public static class Note {
        @Id
        public long id;
    }

    /** It has no setters, so its fields are set, which a proxy would not pass on. */
    @Entity(name = "Owner")
    @Getter
    public static class Owner {
        @Id
        private Long id = 1L;

        private String mail = "old";
    }

    @BeforeAll
    void start() {
        context = new SpringApplicationBuilder(Application.class)
                .properties(
                        "spring.config.name=none",
                        "spring.main.web-application-type=none",
                        "spring.jpa.properties.hibernate.session_factory.statement_inspector="
                                + Recorder.class.getName())
                .run();
        inTransaction(entities ->
                entities.merge(new Account(1L, "Ada", 5, entities.merge(new Owner()), List.of(new Note()))));
    }

    @AfterAll
    void stop() {
        context.close();
    }

    private void inTransaction(Consumer<EntityManager> work) {
        try (EntityManager entities =
                context.getBean(EntityManagerFactory.class).createEntityManager()) {
            entities.getTransaction().begin();
            work.accept(entities);
            entities.getTransaction().commit();
        }
    }

    private <T> T patched(Class<T> type, T target, String patch) {
        return context.getBean(JsonSerializer.class)
                .<MergePatch<T>>deserialize(
                        patch.replace('\'', '"'),
                        ResolvableType.forClassWithGenerics(MergePatch.class, type)
                                .getType())
                .applyTo(target);
    }

    @Test
    void oneColumnChangesAndALazyRelationIsNotLoaded() {
        inTransaction(entities -> {
            Account account = entities.find(Account.class, 1L);
            STATEMENTS.clear();
            assertThat(patched(Account.class, account, "{'credit':9,'id':2}")).isSameAs(account);
            assertThat(Hibernate.isInitialized(account.getOwner())).isFalse();
        });
        assertThat(STATEMENTS).containsExactly("update account set credit=? where id=?");
    }

    @Test
    void aPatchReachesTheEntityBehindAProxy() {
        inTransaction(entities ->
                patched(Account.class, entities.getReference(Account.class, 1L), "{'owner':{'mail':'new'}}"));
        inTransaction(
                entities -> assertThat(entities.find(Owner.class, 1L).getMail()).isEqualTo("new"));
    }

    @Test
    void anArrayReplacesTheElementsOfACollectionThatRemovesOrphans() {
        inTransaction(
                entities -> patched(Account.class, entities.find(Account.class, 1L), "{'notes':[{'id':5},{'id':6}]}"));
        inTransaction(entities -> assertThat(
                        entities.createQuery("select id from Note", Long.class).getResultList())
                .containsExactlyInAnyOrder(5L, 6L));
    }

    public static class Tagged<N> {
        public N tree;
    }

    @Test
    void jacksonsTreesMerge() {
        JsonSerializer json = context.getBean(JsonSerializer.class);
        String tree = SpringBootVersion.getVersion().startsWith("4")
                ? "tools.jackson.databind.JsonNode"
                : "com.fasterxml.jackson.databind.JsonNode";
        ResolvableType type =
                ResolvableType.forClassWithGenerics(Tagged.class, ClassUtils.resolveClassName(tree, null));
        Tagged<?> tagged = json.deserialize("{\"tree\":{\"a\":1,\"b\":2}}", type.getType());

        json.<MergePatch<Object>>deserialize(
                        "{\"tree\":{\"a\":null,\"c\":3}}",
                        ResolvableType.forClassWithGenerics(MergePatch.class, type)
                                .getType())
                .applyTo(tagged);

        assertThat(tagged.tree).hasToString("{\"b\":2,\"c\":3}");
    }

    @Value
    @Builder
    @Jacksonized
    public static class Plan {
        String name;

        @Builder.Default
        Integer seats = 5;

        @JsonIgnore
        String key;
    }

    @Test
    void aClassWithABuilderIsCopied() {
        assertThat(patched(Plan.class, new Plan("a", null, "kept"), "{'name':'b','key':'x'}"))
                .isEqualTo(new Plan("b", null, "kept"));
    }

    public static class Folder {
        private final Map<String, Object> rest = new TreeMap<>(Map.of("a", Map.of("x", 1), "b", 2));

        @JsonManagedReference
        public List<Sheet> sheets = new ArrayList<>();

        @JsonAnyGetter
        public Map<String, Object> rest() {
            return rest;
        }

        @JsonAnySetter
        public void put(String name, Object value) {
            rest.put(name, value);
        }
    }

    public static class Sheet {
        @JsonBackReference
        public Folder folder;

        public int size;
    }

    @Test
    void anAnySetterTakesEntriesAndABackReferenceIsSet() {
        Folder folder = patched(Folder.class, new Folder(), "{'a':{'y':2},'b':null,'sheets':[{'size':1}]}");
        assertThat(folder.rest).isEqualTo(Map.of("a", Map.of("x", 1, "y", 2)));
        assertThat(folder.sheets.get(0).folder).isSameAs(folder);
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    public static class Linked {
        public String name;
    }

    public static class Holder {
        public Linked linked = new Linked();
        public int size;
    }

    @Test
    void anObjectThatOnlyJacksonReadsIsNotReplacedInSilence() {
        assertThat(patched(Holder.class, new Holder(), "{'linked':null,'size':1}").linked)
                .isNull();
        assertThatThrownBy(() -> patched(Holder.class, new Holder(), "{'linked':{'name':'a'}}"))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("Jackson reads it");
    }
}
