using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Merging;

internal enum MergeMode
{
    /// <summary>An alternative changes the project.</summary>
    Override,

    /// <summary>A definition changes what it takes from another through <c>like</c>.</summary>
    Inherit,
}

/// <summary>Lays changes over a basis. A value of the wrong shape, and a null, pass through for the binder to judge.</summary>
internal sealed class Merger(ProblemLog log, MergeMode mode)
{
    /// <param name="basis">Null if there is nothing to change: the result is then the changes, with their elements named.</param>
    public Node Merge(Node? basis, Node changes, Shape shape, string path) => (shape, changes) switch
    {
        (ObjectShape record, MapNode map) => MergeRecord(basis as MapNode, map, record, path),
        (DictionaryShape dictionary, MapNode map) => MergeDictionary(basis as MapNode, map, dictionary, path),
        (ListShape list, _) => new ListMerger(this, log, mode, list, path).Merge(basis as ListNode, changes),
        _ => changes,
    };

    private MapNode MergeRecord(MapNode? basis, MapNode changes, ObjectShape shape, string path)
    {
        if (shape.CanInherit && (changes.Entry(Keywords.Like) ?? basis?.Entry(Keywords.Like)) is { } like)
        {
            // A definition that is made like another starts afresh, or its old values would hide all that it inherits.
            if (basis is null || (basis[Keywords.Like] is null && !like.Value.IsNull)) return changes;

            return new MapNode(basis.Position, basis.Entries.Append(like)) { PendingOverride = changes.Without(Keywords.Like) };
        }

        if (shape is VariantShape variant && basis is not null && variant.KindOf(changes) is { } kind && kind != variant.KindOf(basis)) basis = null;

        var record = shape.RecordFor(basis ?? changes);
        var changed = changes.Entries.Select(entry => record.Fields.TryGetValue(entry.Key, out var field) && entry.Value is not ScalarNode
            ? entry with { Value = Merge(basis?[entry.Key], entry.Value, field.Shape, path.Key(entry.Key)) }
            : entry);
        var merged = new MapNode(changes.Position, (basis?.Entries ?? []).Concat(changed));
        if (record.Type == typeof(Storey) && basis is not null) StoreyWallType.RefuseHiddenChanges(merged, changes, path, log);
        return merged;
    }

    private MapNode MergeDictionary(MapNode? basis, MapNode changes, DictionaryShape shape, string path)
    {
        var entries = new List<MapEntry>(basis?.Entries ?? []);
        foreach (var entry in changes.Entries)
        {
            var entryPath = path.Key(entry.Key);
            entries.Add(entry with { Value = Merge(basis?[entry.Key], entry.Value, shape.Item, entryPath) });
            if (entry.Value.IsNull && basis?[entry.Key] is null && !log.IsFull)
            {
                log.Add(entryPath, entry.KeyPosition, basis is null
                    ? Messages.Get("input.value.blank")
                    : Messages.Get("input.merge.nothing-to-remove", Excerpt.Of(entry.Key), Names.Advice(entry.Key, basis.Keys)));
            }
        }

        return new MapNode(changes.Position, entries.Where(entry => changes.Entry(entry.Key) is not { Value.IsNull: true }));
    }
}
