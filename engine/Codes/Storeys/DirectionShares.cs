using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Loads;

namespace ReconstructionSuite.Engine.Codes.Storeys;

/// <summary>
/// Under flexible floors, the piers over which a storey's shear is spread. <see cref="Sismur"/> counts those across the earthquake too,
/// so most of the shear is resisted by nothing: it serves only to reproduce reports that do so.
/// </summary>
public enum FlexibleRule { Equilibrium, Sismur }

/// <summary>The storey method as it is done by hand: each pier meets only the earthquake along the axis that it is nearer to.</summary>
public static class DirectionShares
{
    public static List<PierDemand> Demands(PierStorey storey, StoreyAction action, FlexibleRule rule)
    {
        var (piers, mass, stiff) = (storey.Piers, storey.MassCentre, storey.StiffnessCentre);
        var torsion = piers.Sum(pier => pier.StiffnessX * Math.Pow(pier.At.Y - stiff.Y, 2) + pier.StiffnessY * Math.Pow(pier.At.X - stiff.X, 2));
        var inertiaY = piers.Sum(pier => Inertia(pier, pier.At.X - mass.X, pier.Cos, pier.Sin));
        var inertiaX = piers.Sum(pier => Inertia(pier, pier.At.Y - mass.Y, pier.Sin, pier.Cos));
        var loads = piers.ToLookup(pier => pier.IsAlongX || rule == FlexibleRule.Sismur, pier => pier.AxialForce)
            .ToDictionary(group => group.Key, group => group.Sum());
        return
        [
            .. from pier in piers
               let shear = action.Shear * Share(pier)
               let stress = action.Moment * Math.Abs(pier.IsAlongX ? (pier.At.X - mass.X) / inertiaY : (pier.At.Y - mass.Y) / inertiaX)
               select new PierDemand(pier, shear, shear * pier.ShearSpan, stress * pier.Section.Area),
        ];

        double Share(StoreyPier pier) =>
            storey.Diaphragm == Diaphragm.Flexible ? pier.AxialForce / loads[pier.IsAlongX || rule == FlexibleRule.Sismur]
            : pier.IsAlongX ? Rigid(pier.StiffnessX, storey.StiffnessX, pier.At.Y - stiff.Y, mass.Y - stiff.Y, storey.Size.Y)
            : Rigid(pier.StiffnessY, storey.StiffnessY, pier.At.X - stiff.X, mass.X - stiff.X, storey.Size.X);

        double Rigid(double own, double all, double arm, double eccentricity, double size)
        {
            var twist = own * arm / torsion;
            return own / all + twist * eccentricity + LateralForces.AccidentalEccentricity * size * Math.Abs(twist);
        }
    }

    private static double Inertia(StoreyPier pier, double arm, double along, double across) =>
        pier.Section.Area * (arm * arm + (Math.Pow(pier.Section.Length * along, 2) + Math.Pow(pier.Section.Thickness * across, 2)) / 12);
}
