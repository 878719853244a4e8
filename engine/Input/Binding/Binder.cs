using System.Collections;
using System.Globalization;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Binding;

/// <summary>
/// Turns merged nodes into the model. A faulty value is logged and a stand-in takes its place,
/// so the result is always whole enough for the later checks, and fit for nothing else unless the log is empty.
/// </summary>
internal sealed class Binder(MapNode project, ProblemLog log)
{
    private readonly References references = new(project, log);
    private readonly GridPoints grid = new(project);

    public ProjectFile Bind() => (ProjectFile)BindRecord(project, Shape.Project, "", hasKind: false);

    private static object StandIn(Shape shape) => shape switch
    {
        NumberShape number => Boxed(Math.Clamp(0, number.Min, number.Max), number),
        TextShape => "",
        FlagShape => false,
        PointShape => default(Point),
        ChoiceShape choice => choice.Values.GetAt(0).Value,
        ListShape list => Array.CreateInstance(list.ItemType, 0),
        DictionaryShape dictionary => NewDictionary(dictionary),
        VariantShape variant => StandIn(variant.Kinds.GetAt(0).Value),
        _ => Filled(Activator.CreateInstance(((RecordShape)shape).Type)!, ((RecordShape)shape).Fields.Values.Where(field => field.IsRequired)),
    };

    private static object Filled(object record, IEnumerable<Field> fields)
    {
        foreach (var field in fields) field.Property.SetValue(record, StandIn(field.Shape));
        return record;
    }

    private static object Boxed(double value, NumberShape shape) => Convert.ChangeType(value, shape.Type, CultureInfo.InvariantCulture);

    private static IDictionary NewDictionary(DictionaryShape shape) =>
        (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), shape.ItemType))!;

    private static Message Expected(Shape shape) => shape switch
    {
        NumberShape => Messages.Get("input.shape.number"),
        TextShape => Messages.Get("input.shape.text"),
        FlagShape => Messages.Get("input.shape.flag"),
        PointShape => Messages.Get("input.shape.point"),
        ChoiceShape choice => Messages.Get("input.shape.choice", Names.Listed(choice.Values.Keys)),
        ListShape => Messages.Get("input.shape.list"),
        RecordShape record => Messages.Get("input.shape.map", Names.Listed(record.Fields.Keys)),
        VariantShape => Messages.Get("input.shape.map", Keywords.Kind),
        _ => Messages.Get("input.shape.dictionary"),
    };

    private object Bind(Node node, Shape shape, string path, SourcePosition position) => (shape, node) switch
    {
        (NumberShape number, ScalarNode { IsNull: false } scalar) => BindNumber(scalar, number, path),
        (TextShape, ScalarNode { IsNull: false } scalar) => scalar.Text,
        (FlagShape, ScalarNode { Flag: { } flag }) => flag,
        (ChoiceShape choice, ScalarNode { IsNull: false } scalar) => BindChoice(scalar, choice, path),
        (PointShape, ListNode { Items: [var x, var y] }) => new Point(
            (double)Bind(x, PointShape.Coordinate, path.Item(0), x.Position), (double)Bind(y, PointShape.Coordinate, path.Item(1), y.Position)),
        (PointShape, ScalarNode { IsNull: false } crossing) when !grid.IsEmpty =>
            grid.Find(crossing.Text) ?? Unreadable(shape, path, position, grid.Unknown(crossing.Text)),
        (ListShape { Item: ListShape { Item: PointShape } }, ListNode { Items: [ListNode { Items: [ScalarNode, ..] }, ..] }) =>
            Unreadable(shape, path, position, Messages.Get("input.shape.outlines")),
        (ListShape list, ListNode items) => BindList(items, list, path),
        (DictionaryShape dictionary, MapNode map) => BindDictionary(map, dictionary, path),
        (VariantShape variant, MapNode map) => BindVariant(map, variant, path),
        (RecordShape record, MapNode map) => BindRecord(map, record, path, hasKind: false),
        _ => Unreadable(shape, path, position, Expected(shape)),
    };

    private object Unreadable(Shape shape, string path, SourcePosition position, Message message)
    {
        log.AddUnreadable(path, position, message);
        if (shape is ObjectShape) log.MarkUnknown(path);
        if (shape is ObjectShape or DictionaryShape && !path.IsWithin("site") && !path.IsWithin("cost")) log.MarkPlanDamaged();
        return StandIn(shape);
    }

    private object BindNumber(ScalarNode scalar, NumberShape shape, string path)
    {
        var (value, problem) = QuantityReader.Read(scalar.Text, shape);
        if (value is null) return Unreadable(shape, path, scalar.Position, problem!);
        if (problem is not null) log.Add(path, scalar.Position, problem);

        return Boxed(value.Value, shape);
    }

    private object BindChoice(ScalarNode scalar, ChoiceShape shape, string path)
    {
        if (shape.Values.TryGetValue(scalar.Text, out var value)) return value;

        var name = shape.Values.Keys.FirstOrDefault(candidate => Names.Simplified(candidate) == Names.Simplified(scalar.Text));
        if (name is null) log.Add(path, scalar.Position, Messages.Get("input.value.choice", Excerpt.Of(scalar.Text), Names.Listed(shape.Values.Keys)));
        return name is null ? StandIn(shape) : shape.Values[name];
    }

    private Array BindList(ListNode list, ListShape shape, string path)
    {
        var items = Array.CreateInstance(shape.ItemType, list.Items.Count);
        for (var i = 0; i < items.Length; i++)
        {
            var item = list.Items[i];
            var itemPath = shape.IsNamed && item is MapNode { Name: { } name } ? path.Item(Excerpt.Of(name, InputLimits.NameLength)) : path.Item(i);
            items.SetValue(Bind(item, shape.Item, itemPath, item.Position), i);
        }

        return items;
    }

    private IDictionary BindDictionary(MapNode map, DictionaryShape shape, string path)
    {
        var items = NewDictionary(shape);
        foreach (var entry in map.Entries)
        {
            var entryPath = path.Key(Excerpt.Of(entry.Key, InputLimits.NameLength));
            if (Names.ProblemWith(entry.Key, partOfId: shape.ItemType == typeof(Module)) is { } problem) log.Add(entryPath, entry.KeyPosition, problem);

            items[entry.Key] = Bind(entry.Value, shape.Item, entryPath, entry.Position);
        }

        return items;
    }

    private object BindVariant(MapNode map, VariantShape shape, string path)
    {
        if (shape.KindOf(map) is null && map[Keywords.Like] is null)
        {
            log.MarkUnknown(path);
            var kinds = Names.Listed(shape.Kinds.Keys);
            log.Add(path.Key(Keywords.Kind), (map[Keywords.Kind] ?? map).Position, map.Text(Keywords.Kind) is { } kind
                ? Messages.Get("input.value.choice", Excerpt.Of(kind), kinds)
                : Messages.Get("input.shape.choice", kinds));
        }

        return BindRecord(map, shape.RecordFor(map), path, hasKind: true);
    }

    private object BindRecord(MapNode map, RecordShape shape, string path, bool hasKind)
    {
        var record = Activator.CreateInstance(shape.Type)!;
        var missing = shape.Fields.Values.Where(field => field.IsRequired).ToList();

        // A like that is still here could not be resolved. That has been reported, and the rest means little without it.
        if (shape.CanInherit && map[Keywords.Like] is not null) return Unknown(record, missing, path);

        foreach (var entry in map.Entries.Where(entry => !(hasKind && entry.Key == Keywords.Kind)))
        {
            var key = shape.Fields.ContainsKey(entry.Key) ? entry.Key : KeyMeantBy(entry, map, shape, path, hasKind);
            if (key == Keywords.Like) return Unknown(record, missing, path);
            if (key is null || !shape.Fields.TryGetValue(key, out var field) || IsLeftOut(entry, field)) continue;

            // What is under a mistyped key has been neither merged nor named, so a section or a list of elements is checked no further.
            var isUnmerged = field.Key != entry.Key && field.Shape is DictionaryShape or ListShape { IsNamed: true };
            if (isUnmerged) log.MarkPlanDamaged();

            missing.Remove(field);
            field.Property.SetValue(record, isUnmerged ? StandIn(field.Shape) : BindField(entry, field, shape, path.Key(field.Key)));
        }

        foreach (var field in missing)
        {
            Unreadable(field.Shape, path.Key(field.Key), map.Entry(field.Key)?.Position ?? map.Position, Messages.Get("input.key.missing", field.Key));
            if (References.SectionOf(shape.Type, field.Key) is not null) log.MarkPlanDamaged();
        }

        return Filled(record, missing);
    }

    private object Unknown(object record, IEnumerable<Field> missing, string path)
    {
        log.MarkUnknown(path);
        log.MarkPlanDamaged();
        return Filled(record, missing);
    }

    /// <summary>A key with nothing after it is more likely a forgotten number than a wish for the default.</summary>
    private static bool IsLeftOut(MapEntry entry, Field field) =>
        entry.Value is ScalarNode { IsNull: true } scalar && !(scalar.IsBlank && field.Shape is NumberShape or ChoiceShape or FlagShape or PointShape);

    private object BindField(MapEntry entry, Field field, RecordShape owner, string path)
    {
        var section = References.SectionOf(owner.Type, field.Key);
        if (section is not null && entry.Value is ScalarNode reference) return references.Resolve(reference, section, owner.Type, path);
        if (section is not null) log.MarkPlanDamaged();

        if (field.Key == Keywords.Name && entry.Value is ScalarNode { IsGenerated: false } name && (owner.NameIsPartOfIds || owner == Shape.Project)
            && Names.ProblemWith(owner == Shape.Project ? Excerpt.Of(name.Text.Trim()) : name.Text, owner.NameIsPartOfIds) is { } problem)
        {
            log.AddUnreadable(path, name.Position, problem);
        }

        return Bind(entry.Value, field.Shape, path, entry.Position);
    }

    /// <summary>Reports an unknown key. Reading a slip as the key that was meant keeps it from causing further messages.</summary>
    private string? KeyMeantBy(MapEntry entry, MapNode map, RecordShape shape, string path, bool hasKind)
    {
        if (log.IsFull) return null;

        var valid = KeyAdvice.ValidKeys(shape, hasKind);
        log.Add(path.Key(Excerpt.Of(entry.Key)), entry.KeyPosition, KeyAdvice.For(entry.Key, valid));
        var nearest = Names.Nearest(entry.Key, valid);
        if (nearest is Keywords.Alternatives) log.MarkPlanDamaged();

        return nearest is not null && map.Entry(nearest) is null && !entry.Value.IsNull ? nearest : null;
    }
}
