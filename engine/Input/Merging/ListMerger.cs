using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Merging;

/// <summary>Merges one list by name or replaces it. Where the file could mean either, and items would be lost, it asks.</summary>
internal sealed class ListMerger(Merger merger, ProblemLog log, MergeMode mode, ListShape shape, string path)
{
    public Node Merge(ListNode? basis, Node changes)
    {
        var order = changes is MapNode { Entries: [{ Key: Keywords.Replace or Keywords.Merge, Value: ListNode } only] } ? only : null;
        if ((order?.Value ?? changes) is not ListNode given) return changes;
        if (!shape.IsNamed) return order?.Key == Keywords.Merge ? changes : given;

        RefuseRepeatedNames(given);
        var kept = basis?.Items ?? [];
        var byName = order is null ? MergesByName(kept, given) : order.Key == Keywords.Merge;
        return new ListNode(given.Position, ItemNames.Complete(Apply(byName ? kept : [], given), shape.ItemType, path));
    }

    private bool MergesByName(IReadOnlyList<Node> basis, ListNode given)
    {
        if (basis.Count == 0 || given.Items.Count == 0) return false;

        var known = basis.Select(ItemNames.Of).OfType<string>().ToHashSet();
        var mentioned = given.Items.OfType<MapNode>().Where(item => ItemNames.IsTyped(item) && known.Contains(item.Name!)).ToList();
        if (given.Items.OfType<MapNode>().Any(item => item[Keywords.Remove] is not null || IsPartialWithName(item))) return true;

        var allNamed = mode == MergeMode.Override && given.Items.All(ItemNames.IsTyped);
        if (allNamed && (mentioned.Count > 0 || basis.Any(ItemNames.IsTyped))) return true;

        var losesItems = given.Items.Count < basis.Count
            && (mentioned.Count > 0 || shape.ItemType == typeof(Wall) || shape.ItemType == typeof(FloorLayer));
        if (allNamed || losesItems)
        {
            known.ExceptWith(mentioned.Select(item => item.Name!));
            log.AddUnreadable(path, given.Position, Messages.Get("input.merge.doubtful", Names.Listed(known)));
        }

        return false;
    }

    private List<Node> Apply(IReadOnlyList<Node> basis, ListNode given)
    {
        var items = new List<Node?>(basis);
        var places = new Dictionary<string, int>();
        for (var i = 0; i < basis.Count; i++)
        {
            if (ItemNames.Of(basis[i]) is { } name) places.TryAdd(name, i);
        }

        foreach (var item in given.Items)
        {
            var name = ItemNames.Of(item);
            var itemPath = name is null ? path.Item(items.Count) : path.Item(name);
            var removes = item is MapNode map && map[Keywords.Remove] is ScalarNode { Flag: true };
            var changes = item is MapNode flagged && flagged[Keywords.Remove] is ScalarNode { Flag: not null }
                ? flagged.Without(Keywords.Remove)
                : item;
            if (name is not null && places.TryGetValue(name, out var place))
            {
                items[place] = removes ? null : merger.Merge(basis[place], changes, shape.Item, itemPath);
            }
            else if (removes || (basis.Count > 0 && item is MapNode partial && IsPartialWithName(partial)))
            {
                RefuseUnknown(item, itemPath, removes, places.Keys);
            }
            else
            {
                items.Add(merger.Merge(null, changes, shape.Item, itemPath));
            }
        }

        return [.. items.OfType<Node>()];
    }

    private void RefuseUnknown(Node item, string itemPath, bool removes, IReadOnlyCollection<string> known)
    {
        if (log.IsFull) return;

        var name = ItemNames.Of(item) ?? "";
        log.AddUnreadable(itemPath, item.Position, removes
            ? Messages.Get("input.merge.nothing-to-remove", Excerpt.Of(name), Names.Advice(name, known))
            : Messages.Get(
                "input.merge.nothing-to-change", Excerpt.Of(name), Names.Listed([.. MissingKeys((MapNode)item)]), Names.Advice(name, known)));
    }

    /// <summary>Such an item can only be a change to another.</summary>
    private bool IsPartialWithName(MapNode item) => ItemNames.IsTyped(item) && item[Keywords.Like] is null && MissingKeys(item).Any();

    /// <summary>The type does not count, because a storey can give it to its walls.</summary>
    private IEnumerable<string> MissingKeys(MapNode item) => shape.Item is VariantShape && item[Keywords.Kind] is null
        ? [Keywords.Kind]
        : ((ObjectShape)shape.Item).RecordFor(item).Fields.Values.Where(field => field.IsRequired && field.Key != Keywords.Type && item[field.Key] is null)
            .Select(field => field.Key);

    private void RefuseRepeatedNames(ListNode list)
    {
        var first = new Dictionary<string, Node>();
        foreach (var item in list.Items.OfType<MapNode>())
        {
            if (item.Name is not { } name || first.TryAdd(name, item)) continue;

            log.AddUnreadable(
                path.Item(name), item[Keywords.Name]!.Position, Messages.Get("input.name.repeated", Excerpt.Of(name), first[name].Position.Line));
        }
    }
}
