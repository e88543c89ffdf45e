package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.internal.codec.Substitution;
import dev.briskjson.jackson.internal.AskedMapper;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PagedModel;

/** Spring Data's pages. Without Jackson they have the members that it would find in them. */
public final class Pages implements FrameworkTypes {

    private static final Set<Class<?>> INTERFACES = Set.of(Page.class, Slice.class, Pageable.class);

    private static final Class<?> UNPAGED = Pageable.unpaged().getClass();

    private final boolean viaDto;
    private final Map<Class<?>, UnaryOperator<Object>> forms;

    record SortForm(boolean empty, boolean sorted, boolean unsorted) {}

    record RequestForm(long offset, int pageNumber, int pageSize, boolean paged, Sort sort, boolean unpaged) {}

    record SliceForm(
            List<?> content,
            boolean empty,
            boolean first,
            boolean last,
            int number,
            int numberOfElements,
            Pageable pageable,
            int size,
            Sort sort) {}

    record PageForm(@JsonFlatten SliceForm slice, long totalElements, int totalPages) {}

    record ModelForm(List<?> content, @Nullable Position page) {}

    record Position(long size, long number, long totalElements, long totalPages) {}

    /** Under {@code viaDto}, Spring Data's serialization mode, a page is written as a {@link PagedModel}. */
    public Pages(boolean viaDto) {
        this.viaDto = viaDto;
        forms = Map.of(
                PageImpl.class,
                page -> viaDto ? new PagedModel<>((Page<?>) page) : page((Page<?>) page),
                SliceImpl.class,
                slice -> slice((Slice<?>) slice),
                PagedModel.class,
                model -> model((PagedModel<?>) model),
                PageRequest.class,
                request -> request((Pageable) request),
                UNPAGED,
                unpaged -> "INSTANCE",
                Sort.class,
                sort -> sort((Sort) sort));
    }

    @Override
    public void extend(JsonSerializer.Builder serializer, @Nullable AskedMapper jackson) {
        serializer.converterFactory(new Substitution(type -> serves(type, jackson) ? this::form : null));
    }

    @Override
    public boolean areWrittenAsByJackson() {
        return true;
    }

    /** Beside Jackson only Spring Data's own serializers are replaced, which would take the content with them. */
    private boolean serves(Class<?> type, @Nullable AskedMapper jackson) {
        if (jackson == null) {
            return INTERFACES.contains(type) || forms.containsKey(type);
        } else if (type != UNPAGED && !(viaDto && type == PageImpl.class)) {
            return false;
        }
        Class<?> writer = jackson.customWriterOf(type);
        return writer == null || writer.getName().startsWith("org.springframework.data.");
    }

    private Object form(Object value) {
        return forms.getOrDefault(value.getClass(), UnaryOperator.identity()).apply(value);
    }

    private static PageForm page(Page<?> page) {
        return new PageForm(slice(page), page.getTotalElements(), page.getTotalPages());
    }

    private static SliceForm slice(Slice<?> slice) {
        return new SliceForm(
                slice.getContent(),
                slice.isEmpty(),
                slice.isFirst(),
                slice.isLast(),
                slice.getNumber(),
                slice.getNumberOfElements(),
                slice.getPageable(),
                slice.getSize(),
                slice.getSort());
    }

    private static ModelForm model(PagedModel<?> model) {
        PagedModel.PageMetadata page = model.getMetadata();
        return new ModelForm(
                model.getContent(),
                page == null
                        ? null
                        : new Position(page.size(), page.number(), page.totalElements(), page.totalPages()));
    }

    private static RequestForm request(Pageable request) {
        return new RequestForm(
                request.getOffset(),
                request.getPageNumber(),
                request.getPageSize(),
                request.isPaged(),
                request.getSort(),
                request.isUnpaged());
    }

    private static SortForm sort(Sort sort) {
        return new SortForm(sort.isEmpty(), sort.isSorted(), sort.isUnsorted());
    }
}
