using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Steel.Members;

namespace ReconstructionSuite.Services.Steel.Connections;

/// <summary>
/// The heads of columns to which beams are welded. Stiffeners carry the beams' flanges across the column, which leaves the panel between them
/// in shear. The moments of the columns above and below give that shear, for beams at any angle.
/// </summary>
internal sealed class PanelZones(AnalysedFrame frame)
{
    private static readonly CheckRule Rule = new("steel.joint.panel", CheckKind.Strength, "NTC 4.2.8, EN 1993-1-8 6.2.6.1", "kN");

    private readonly List<Head> _heads = [];

    /// <summary>Keeps only the forces at its head.</summary>
    public void Add(SteelMember column) =>
        _heads.Add(new(column.Framed.Member, column.Resistance, [.. column.Framed.StatesAt(column.Framed.Member.End)]));

    public void Design(FindingsBuilder findings) => _heads.ForEach(head => Design(head, findings));

    /// <summary>Under a column that stands on a beam, the panel is the beam's web, and takes the column's moment in that plane.</summary>
    public void DesignUnder(SteelMember column, ModelMember beam, FindingsBuilder findings)
    {
        var (model, section, (profile, steel)) = (column.Framed.Member, column.Section, frame.ProfileOf(beam));
        var (cos, sin) = (Math.Abs(model.Heading.Dot(beam.Heading)), Math.Abs(model.Heading.Cross(beam.Heading)));
        var states = column.Framed.StatesAt(model.Start)
            .Select(state => state with { Forces = new(0, 0, 0, 0, cos * Math.Abs(state.Forces.My) + sin * Math.Abs(state.Forces.Mz), 0) }).ToList();
        var lever = (cos >= sin ? section.Height : section.Width) - section.Flange;
        Choose(new(new(profile, steel, SectionClass.InBending(profile, steel)), lever, 0), states)
            .Report(model.Id + "/start", states, 1, "steel.warn.beam-panel", findings);
    }

    private static Panel Choose(Panel bare, List<MemberState> states)
    {
        var section = bare.Column.Section;
        var doubled = Plates.Thicknesses.Where(doubler => doubler <= 2 * section.Web && section.Shape != ProfileShape.RoundTube);
        return Connection.Choose(doubled.Select(doubler => bare with { Doubler = doubler }).Prepend(bare), states)!;
    }

    private void Design(Head head, FindingsBuilder findings)
    {
        var (column, joint, section) = (head.Column, head.Column.End.Joint, head.Resistance.Section);
        var beams = frame.At(joint)
            .Where(beam => beam.Kind == MemberKind.Beam && frame.MaterialOf(beam) is SteelMaterial)
            .Where(beam => !(beam.Start.Joint == joint ? beam.Start : beam.End).Pinned)
            .Select(beam => frame.ProfileOf(beam).Section).ToList();
        if (beams.Count == 0) return;

        var states = WithColumnAbove(head);
        Choose(new(head.Resistance, beams.Min(beam => beam.Height - beam.Flange), 0), states).Report(column.Id, states, 1, "steel.warn.panel", findings);

        var levels = 1 + beams.DistinctBy(beam => beam.Height).Count();
        var thickness = Plates.AtLeast(beams.Max(beam => beam.Flange * Math.Max(1, beam.Width / section.Width)));
        findings.Add(Plates.Plate(column.Id, "steel.supply.stiffener", section.Height, section.Width, thickness, levels));
        findings.Add(Plates.Fillet(column.Id, Plates.Throat(thickness, head.Resistance.Steel), 4 * (section.Height + section.Width)) with { Count = levels });
    }

    /// <summary>The magnitudes of the two columns' moments added up, in the axes of the lower.</summary>
    private List<MemberState> WithColumnAbove(Head head)
    {
        var above = frame.At(head.Column.End.Joint).FirstOrDefault(other => other.Kind == MemberKind.Column && other.Id != head.Column.Id);
        if (above is null) return head.States;

        var (lower, upper) = (head.Column.Heading, above.Heading);
        var (cos, sin) = (Math.Abs(lower.X * upper.X + lower.Y * upper.Y), Math.Abs(lower.X * upper.Y - lower.Y * upper.X));
        return
        [
            .. head.States.Zip(frame.Ultimate(new MemberActions(frame.Input.Loads, frame.Input.Analysis, above)), (state, diagram) =>
            {
                var (aboutY, aboutZ) = (Math.Abs(diagram.Forces[0].My), Math.Abs(diagram.Forces[0].Mz));
                return state with
                {
                    Forces = state.Forces with
                    {
                        My = Math.Abs(state.Forces.My) + cos * aboutY + sin * aboutZ,
                        Mz = Math.Abs(state.Forces.Mz) + sin * aboutY + cos * aboutZ,
                    },
                };
            }),
        ];
    }

    private sealed record Head(ModelMember Column, SectionResistance Resistance, List<MemberState> States);

    /// <param name="Lever">Between the flanges of the shallowest beam, m.</param>
    /// <param name="Doubler">The thickness of a plate on each face of the web, or on each wall of a tube, m.</param>
    private sealed record Panel(SectionResistance Column, double Lever, double Doubler) : Connection
    {
        public override IEnumerable<FailureMode<MemberState>> Modes => [new(Rule, Shear)];

        private SteelSection Section => Column.Section;

        public override IEnumerable<Supply> Supplies(string element) => Doubler == 0 ? [] :
        [
            Plates.Plate(element, "steel.supply.doubler", Lever, Section.WebHeight, Doubler, Section.IsOpen ? 2 : 4),
            Plates.Fillet(element, Plates.Throat(Doubler, Column.Steel) * 2, 2 * (Lever + Section.WebHeight)) with { Count = Section.IsOpen ? 2 : 4 },
        ];

        private Usage Shear(MemberState state, Working? working)
        {
            var (moment, area) = Governing(state.Forces);
            var n = Math.Min(1, Math.Abs(state.Forces.N) / Column.Axial);
            var resistance = 0.9 * area * Column.ShearStrength * Math.Sqrt(1 - n * n);
            working?.Given("ΣM", moment, "kN·m", "steel.symbol.column-moments").Given("z", Lever, "m", "steel.symbol.beam-lever")
                .Step("V", "{ΣM} / {z}", moment / Lever, "kN", "steel.symbol.shear").Given("td", 1000 * Doubler, "mm", "steel.symbol.doubler")
                .Given("Av", 1e4 * area, "cm²", "steel.symbol.shear-area").Given("n", n, "", "steel.symbol.axial-share")
                .Given("fyd", Units.KPaToMPa(Column.Steel.Fyd), "MPa", "steel.symbol.fyd")
                .Step("VRd", "0.9 · {Av} · {fyd} / √3 · √(1 - {n}²) / 10", resistance, "kN", "steel.symbol.resistance");
            return new(moment / Lever, resistance);
        }

        private (double Moment, double Area) Governing(StationForces forces)
        {
            if (Section.Shape == ProfileShape.RoundTube) return (double.Hypot(forces.My, forces.Mz), Column.ShearAreaZ);

            // The flanges of an I are solid rectangles in shear, with a peak of 1.5 times the mean.
            var alongZ = Column.ShearAreaZ + 2 * Doubler * Section.WebHeight;
            var alongY = Section.IsOpen ? Column.ShearAreaY / 1.5 : Column.ShearAreaY + 2 * Doubler * (Section.Width - 2 * Section.Web);
            return Math.Abs(forces.My) / alongZ >= Math.Abs(forces.Mz) / alongY ? (Math.Abs(forces.My), alongZ) : (Math.Abs(forces.Mz), alongY);
        }
    }
}
