using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Tests.Concrete;

/// <summary>
/// Checks a grid of square columns and beams of C30/37 again, from the listed bars alone, with the stress block and none of the design code.
/// Sizes are in m, steel in mm² and forces in kN.
/// </summary>
internal sealed class FrameRecheck(AnalysedBuilding house, StageFindings findings)
{
    private const double Fcd = 17000, Fyd = 0.45 / 1.15, Cover = 0.04;

    /// <summary>The stress block and the parabola differ by this much.</summary>
    private const double Allowance = 1.03;

    private readonly ILookup<string, BarSet> _bars = findings.Reinforcement.ToLookup(bars => bars.Element);
    private readonly Ductility _class = house.Analysis.Behaviour.Ductility;
    private readonly bool _is2018 = house.Basis.Code == CodeEdition.NTC2018;

    public void Beam(ModelMember beam)
    {
        var (type, actions) = (house.Building.MemberTypes[beam.Type], Actions(beam));
        var diagrams = actions.Static(CombinationKind.Ultimate).Concat(actions.Seismic()).ToList();
        foreach (var (zone, station) in new[] { ("start", 0), ("middle", actions.Stations.Count / 2), ("end", actions.Stations.Count - 1) })
        {
            Within(diagrams.Max(diagram => diagram.Forces[station].My), BeamMoment(beam, zone, "bottom"), beam);
            Within(diagrams.Max(diagram => -diagram.Forces[station].My), BeamMoment(beam, zone, "top"), beam);

            var stirrups = Set(beam, "stirrups-" + zone)!;
            var cot = _class == Ductility.A && zone != "middle" ? 1 : 2.5;
            var resistance = 0.9 * (type.Depth!.Value - Cover - 0.007) * 2 * Area(stirrups) / stirrups.Spacing!.Value * Fyd * cot;
            Within(diagrams.Max(diagram => Math.Abs(diagram.Forces[station].Vz)), resistance, beam);
            if (_class == Ductility.None || zone == "middle") continue;

            var gravity = (actions.Gravity.Forces[0].Vz - actions.Gravity.Forces[^1].Vz) / 2;
            var hinges = BeamMoment(beam, zone, "top") + BeamMoment(beam, zone == "start" ? "end" : "start", "bottom");
            Within(gravity + (_class == Ductility.A ? 1.2 : _is2018 ? 1.1 : 1) * hinges / beam.ClearLength, resistance, beam);
            Within(stirrups.Spacing.Value, Math.Min(type.Depth.Value / 4, (_class == Ductility.A ? 0.006 : 0.008) * Set(beam, "top")!.Diameter), beam);
            Within(Steel(beam, zone, "top") / 2, Steel(beam, zone, "bottom"), beam);
        }
    }

    public void Column(ModelMember column)
    {
        var (actions, side) = (Actions(column), house.Building.MemberTypes[column.Type].Width!.Value);
        foreach (var forces in actions.Static(CombinationKind.Ultimate).Concat(actions.Seismic()).SelectMany(diagram => diagram.Forces)
            .Where((_, i) => i % 3 != 1))
        {
            // A square section is no stronger along a diagonal than along a side.
            Within(double.Hypot(forces.My, forces.Mz), ColumnMoment(column, forces.N), column);
        }

        if (_class == Ductility.None) return;

        var members = house.Loads.Model.Members;
        var over = members.FirstOrDefault(member => member.Kind == MemberKind.Column && member.Start.Joint == column.End.Joint);
        var beams = ((bool[])[true, false]).Select(alongX =>
        {
            var line = members.Where(member => member.Kind == MemberKind.Beam && Math.Abs(member.Heading.X) > 0.5 == alongX).ToList();
            var (before, after) = (line.Find(beam => beam.End.Joint == column.End.Joint), line.Find(beam => beam.Start.Joint == column.End.Joint));
            return Math.Max(BeamMoment(before, "end", "top") + BeamMoment(after, "start", "bottom"),
                BeamMoment(before, "end", "bottom") + BeamMoment(after, "start", "top"));
        }).Max();
        var (head, foot) = (Weakest(column, ^1), over is null ? 0 : Weakest(over, 0));
        if (over is not null) Within((_is2018 || _class == Ductility.A ? 1.3 : 1.1) * beams, head + foot, column);

        var (hoops, bars) = (Set(column, "hoops-foot")!, Set(column, "column")!);
        var resistance = 0.9 * (side - Cover) * (bars.Count / 4 + 1) * Area(hoops) / hoops.Spacing!.Value * Fyd * 2.5;
        var moments = _is2018 ? (column.Storey == 0 ? head : 0) + head * Math.Min(1, beams / (head + foot)) : 2 * head;
        Within((_class == Ductility.A ? 1.3 : 1.1) * moments / column.ClearLength, resistance, column);
        Within(0.01 * side * side * 1e6, bars.Count * Area(bars), column);
        if (_is2018 || _class == Ductility.A) Joint(column, over, side);
    }

    private static double Area(BarSet bars) => Math.PI * bars.Diameter * bars.Diameter / 4;

    private static void Within(double demand, double capacity, ModelMember member) =>
        Assert.True(demand <= Allowance * capacity, $"{member.Id}: {demand} > {capacity}");

    /// <summary>By bisection on the neutral axis.</summary>
    private static double Moment(double width, double depth, List<(double Depth, double Area)> layers, double axialForce)
    {
        var (low, high, moment) = (0.0, 1.25 * depth, 0.0);
        for (var i = 0; i < 20; i++)
        {
            var axis = (low + high) / 2;
            var force = 0.8 * axis * width * Fcd;
            moment = force * (depth / 2 - 0.4 * axis);
            foreach (var layer in layers)
            {
                var steel = layer.Area * Math.Clamp(0.7 * (axis - layer.Depth) / axis, -Fyd, Fyd);
                (force, moment) = (force + steel, moment + steel * (depth / 2 - layer.Depth));
            }

            (low, high) = force < axialForce ? (axis, high) : (low, axis);
        }

        return moment;
    }

    /// <summary>The core at a column's head, along X, by [7.4.8] to [7.4.12]. One with four beams may be exempt.</summary>
    private void Joint(ModelMember column, ModelMember? over, double side)
    {
        var ends = house.Loads.Model.Members.Where(member => member.Kind == MemberKind.Beam)
            .SelectMany(beam => new[] { (Beam: beam, Zone: "start", beam.Start.Joint), (Beam: beam, Zone: "end", beam.End.Joint) })
            .Where(end => end.Joint == column.End.Joint).ToList();
        if (ends.Count == 4 && _class == Ductility.B) return;

        var line = ends.FindAll(end => Math.Abs(end.Beam.Heading.X) > 0.5);
        double[] top = [.. line.Select(end => Steel(end.Beam, end.Zone, "top"))], bottom = [.. line.Select(end => Steel(end.Beam, end.Zone, "bottom"))];
        var (interior, factor, type) = (line.Count == 2, _class == Ductility.A ? 1.2 : 1.1, house.Building.MemberTypes[line[0].Beam.Type]);
        var pulled = interior ? Math.Max(top[0] + bottom[1], top[1] + bottom[0]) : top[0];
        List<StationForces> above = over is null ? [default] : [.. Actions(over).Seismic().Select(diagram => diagram.Forces[0])];
        var (least, most) = (above.Min(forces => forces.N) / (side * side * Fcd), above.Max(forces => forces.N) / (side * side * Fcd));
        var shear = Math.Max(0, factor * pulled * Fyd - above.Max(forces => Math.Abs(forces.Vz)));
        var (width, strut) = (Math.Min(side, type.Width!.Value + side / 2), (interior ? 0.6 : 0.48) * (1 - 30 / 250.0));
        var (across, up) = (side - 2 * Cover - Set(column, "column")!.Diameter / 1000, type.Depth!.Value - 2 * Cover - Set(line[0].Beam, "top")!.Diameter / 1000);
        Within(shear, strut * Fcd * width * across * Math.Sqrt(1 - most / strut), column);

        var (hoops, fctd) = (Set(column, "hoops-joint")!, 1000 * 0.7 * 0.3 * Math.Pow(30, 2.0 / 3) / 1.5);
        var clamping = interior ? least : Actions(column).Seismic().Min(diagram => diagram.Forces[^1].N) / (side * side * Fcd);
        var uncracked = (Math.Pow(shear / (width * across), 2) / (fctd + least * Fcd) - fctd) * width * up / Fyd;
        var cracked = factor * (interior ? pulled : bottom[0]) * (1 - 0.8 * clamping);
        Within(Math.Min(uncracked, cracked), (Set(column, "column")!.Count / 4 + 1) * Area(hoops) * up / hoops.Spacing!.Value, column);
    }

    private MemberActions Actions(ModelMember member) => new(house.Loads, house.Analysis, member);

    private BarSet? Set(ModelMember member, string role) => _bars[member.Id].SingleOrDefault(bars => bars.Role == "rc.bars." + role);

    private double Steel(ModelMember beam, string zone, string face) =>
        Area(Set(beam, face)!) * (Set(beam, face)!.Count + (Set(beam, $"{face}-{zone}")?.Count ?? 0));

    private double BeamMoment(ModelMember? beam, string zone, string stretched)
    {
        if (beam is null) return 0;

        var (type, inset) = (house.Building.MemberTypes[beam.Type], Cover + Set(beam, "top")!.Diameter / 2000);
        var other = Steel(beam, zone, stretched == "top" ? "bottom" : "top");
        return Moment(type.Width!.Value, type.Depth!.Value, [(inset, other), (type.Depth.Value - inset, Steel(beam, zone, stretched))], 0);
    }

    private double ColumnMoment(ModelMember column, double axialForce)
    {
        var (side, bars) = (house.Building.MemberTypes[column.Type].Width!.Value, Set(column, "column")!);
        var (gaps, inset) = ((int)bars.Count / 4, Cover + bars.Diameter / 2000);
        var layers = Enumerable.Range(0, gaps + 1)
            .Select(i => (double.Lerp(inset, side - inset, (double)i / gaps), (i % gaps == 0 ? gaps + 1 : 2) * Area(bars)));
        return Moment(side, side, [.. layers], axialForce);
    }

    private double Weakest(ModelMember column, Index station) => ColumnMoment(column, Actions(column).Seismic().Min(diagram => diagram.Forces[station].N));
}
