using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Gives the elements that have works types of their own, so that every stage sees the building as it will be.</summary>
public static class WorksPlan
{
    /// <param name="building">Its works are sound, and not yet applied.</param>
    public static Building Apply(Building building)
    {
        var typed = PierTable.Sized(building.Works.Count == 0 ? building : Retyped(building));
        return FloorStrengthening.Apply(MemberStrengthening.Apply(SteelFrameWeight.Apply(WallStrengthening.Apply(typed))));
    }

    /// <summary>A name that is not yet taken, such as <c>old+plaster+ties</c>.</summary>
    public static string FreeName(string basis, IEnumerable<string> additions, Func<string, bool> isTaken)
    {
        var name = string.Join('+', additions.Prepend(basis));
        while (isTaken(name)) name += "+";
        return name;
    }

    private static Building Retyped(Building building)
    {
        var walls = new Types<WallType, WallWork>(building, building.WallTypes, (type, name, works) => type with { MadeFrom = name, Works = works });
        var members = new Types<MemberType, MemberWork>(building, building.MemberTypes, (type, name, works) => type with { MadeFrom = name, Works = works });
        var floors = new Types<FloorType, FloorWork>(building, building.FloorTypes, (type, name, works) => type with { MadeFrom = name, Works = works });
        Storey[] storeys =
        [
            .. building.Storeys.Select(storey => storey with
            {
                Walls = [.. storey.Walls.Select(wall => wall with { Type = walls.Of(new(storey.Name, wall.Name, wall.Type)) })],
                Columns = [.. storey.Columns.Select(column => column with { Type = members.Of(new(storey.Name, column.Name, column.Type)) })],
                Beams = [.. storey.Beams.Select(beam => beam with { Type = members.Of(new(storey.Name, beam.Name, beam.Type)) })],
                Floors = [.. storey.Floors.Select(floor => floor with { Type = floors.Of(new(storey.Name, floor.Name, floor.Type)) })],
            }),
        ];
        return building with { Storeys = storeys, WallTypes = walls.All, MemberTypes = members.All, FloorTypes = floors.All };
    }

    /// <summary>Elements of one type with the same works share their new type.</summary>
    private sealed class Types<TType, TWork>(Building building, IReadOnlyDictionary<string, TType> typed, Func<TType, string, Work[], TType> make)
        where TWork : StoreyWork
    {
        private readonly Dictionary<string, string> _made = [];

        private readonly ILookup<WorkTarget, Work> _works = building.Works.OfType<TWork>()
            .SelectMany(work => WorkTargets.Of(building, work).Select(target => (target, work))).ToLookup(pair => pair.target, Work (pair) => pair.work);

        public Dictionary<string, TType> All { get; } = new(typed);

        public string Of(WorkTarget target)
        {
            if (!_works.Contains(target)) return target.Type;

            string[] names = [.. _works[target].Select(work => work.Name)];
            var key = string.Join('/', names.Append(target.Type));
            if (_made.TryGetValue(key, out var known)) return known;

            var name = _made[key] = FreeName(target.Type, names, All.ContainsKey);
            All[name] = make(typed[target.Type], target.Type, [.. _works[target]]);
            return name;
        }
    }
}
